using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Git;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

/// <summary>Runs the engine on the files that a command's arguments stand for.</summary>
internal sealed class Scan(string[] paths, string[] excludes, RunOptions options, string ruleFlags = "")
{
    public readonly FileFinder Finder = new(options.BaseFolder, excludes);

    public Outcome OfWorkingCopies() => Report(Execute(() => Finder.Add(paths)), Finder.Problems, "");

    public Outcome Since(string reference) =>
        Report(Execute(() => ChangedFiles.Since(reference, TopFor("--since"), Finder.Selection(paths))), [], " --since " + reference);

    public Outcome OfStaged()
    {
        using var staged = new StagedFiles(TopFor("--staged"), Finder.Selection(paths));
        options.Git = new GitSession(indexFile: staged.IndexFile);
        var run = Execute(staged.CheckOut);
        var mended = options.Preview is null ? run.Jobs.FindAll(job => job.IsFixed) : [];
        staged.Store(mended);

        // The working copy may hold other edits, so it gets a fix of its own. What is left in it is not about to be committed.
        var working = CheckRun.Execute(mended.ConvertAll(job => new FileJob(job.Path, isNamed: false)), options);
        return Report(run, [.. working.Jobs.Select(job => job.Problem).OfType<Diagnostic>()], " --staged");
    }

    private CheckRun Execute(Func<List<FileJob>> findFiles)
    {
        WarmUp.Start(options.BaseFolder);
        using var progress = Terminal.IsError ? new ProgressLine() : null;
        options.Progress = progress is null ? null : progress.Update;
        return CheckRun.Execute(findFiles(), options);
    }

    private Outcome Report(CheckRun run, List<Diagnostic> problems, string flags) =>
        new(run, problems, flags + ruleFlags + (options.IgnoresBaseline ? " --no-baseline" : ""));

    private string TopFor(string option) =>
        WorkTrees.TopOf(options.BaseFolder) ?? throw new UsageException($"{option} needs a Git work tree, and this folder is in none.");
}
