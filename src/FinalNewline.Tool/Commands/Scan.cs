using FinalNewline.Diagnostics;
using FinalNewline.Git;
using FinalNewline.Planning;
using FinalNewline.Running;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

/// <summary>Runs the engine on the files that a command's arguments stand for.</summary>
internal sealed class Scan(string[] paths, string[] excludes, RunOptions options, RunHost host, string ruleFlags = "")
{
    public readonly FileFinder Finder = new(options.BaseFolder, excludes);

    public Outcome OfWorkingCopies() => Report(Execute(() => Finder.Add(paths)), Finder.Problems, "");

    public Outcome Since(string reference)
    {
        var run = Execute(() => ChangedFiles.Since(reference, TopFor("--since"), Finder.Selection(paths)));
        return Report(run, [], " --since " + reference);
    }

    public Outcome OfStaged()
    {
        using var staged = new StagedFiles(TopFor("--staged"), Finder.Selection(paths));
        host.Git = new GitSession(indexFile: staged.IndexFile);
        var run = Execute(staged.CheckOut);
        var mended = options.Mode == RunMode.Fix ? run.Files.Where(file => file.IsFixed).ToList() : [];
        staged.Store(mended);

        // The working copy may hold other edits, so it gets a fix of its own. What is left in it is not about to be committed.
        var working = CheckRun.Execute(mended.ConvertAll(file => new FileRequest(file.Path)), options, host);
        return Report(run, [.. working.Files.Select(file => file.Problem).OfType<Diagnostic>()], " --staged");
    }

    private RunResult Execute(Func<List<FileRequest>> findFiles)
    {
        WarmUp.Start(options.BaseFolder);
        using var progress = Terminal.IsError ? new ProgressLine() : null;
        host.OnProgress = progress is null ? null : progress.Update;
        return CheckRun.Execute(findFiles(), options, host);
    }

    private Outcome Report(RunResult run, List<Diagnostic> problems, string flags) =>
        Outcome.Of(run, problems, flags + ruleFlags + (options.UsesBaseline ? "" : " --no-baseline"));

    private string TopFor(string option) =>
        WorkTrees.TopOf(options.BaseFolder) ?? throw new UsageException($"{option} needs a Git work tree, and this folder is in none.");
}
