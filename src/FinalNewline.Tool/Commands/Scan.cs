using FinalNewline.Baseline;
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

    public Outcome Since(string reference, bool isNewOnly)
    {
        var git = new GitProgram(TopFor("--since"));
        var changed = ChangedFiles.Since(reference, git);
        using var earlier = new EarlierVersions(git, () => [changed.WithRenames()]);
        options.FindEarlierVersions = isNewOnly ? earlier.Find : null;
        return Report(Execute(() => changed.Requests(Finder.Selection(paths))), [], " --since " + reference);
    }

    public Outcome OfStaged(bool isNewOnly)
    {
        using var staged = new StagedFiles(TopFor("--staged"), Finder.Selection(paths));
        using var earlier = staged.EarlierVersions();
        options.FindEarlierVersions = isNewOnly ? earlier.Find : null;
        host.Git = new GitSession(indexFile: staged.IndexFile);
        var run = Execute(staged.CheckOut);
        var mended = options.Mode == RunMode.Fix ? run.Files.Where(file => file.IsFixed).ToList() : [];
        staged.Store(mended);

        // The working copy may hold other edits, so it gets a fix of its own. What is left in it is not about to be committed.
        var working = CheckRun.Execute(mended.ConvertAll(file => new FileRequest(file.Path)), options, host);
        return Report(run, [.. working.Files.Select(file => file.Problem).OfType<Diagnostic>()], " --staged");
    }

    public BaselineScope BaselineScopeOf(RunResult run)
    {
        // A file in a folder that could not be read is not gone.
        var folders = Finder.Problems.Count == 0 ? Finder.Folders : [];
        return new BaselineScope(run.Files, run.BaselinePlaces, options, folders, coversSkipped: true);
    }

    private RunResult Execute(Func<List<FileRequest>> findFiles)
    {
        WarmUp.Start(options.BaseFolder);
        using var progress = Terminal.IsError ? new ProgressLine() : null;
        host.OnProgress = progress is null ? null : progress.Update;
        return CheckRun.Execute(findFiles(), options, host);
    }

    private Outcome Report(RunResult run, List<Diagnostic> problems, string flags)
    {
        var isNewOnly = options.FindEarlierVersions is not null;
        flags += (isNewOnly ? " --new-only" : "") + ruleFlags + (options.UsesBaseline ? "" : " --no-baseline");

        // With earlier versions in play, the run does not tell which entries it needed.
        var damage = new List<Diagnostic>();
        var countsStale = options.UsesBaseline && !options.TakesBaselineConflicts && !isNewOnly && run.BaselineProblems.Count == 0;
        var stale = countsStale ? StaleEntries.Count(BaselineScopeOf(run), damage) : 0;

        // No finding had to be looked up in those baselines, so their damage fails nothing yet.
        var warnings = damage.ConvertAll(found => new Diagnostic(found.Code, Severity.Warning, found.Path, found.Position, found.Message));
        var outcome = Outcome.Of(run, [.. problems, .. warnings], flags);
        outcome.StaleEntries = stale;
        return outcome;
    }

    private string TopFor(string option) =>
        WorkTrees.TopOf(options.BaseFolder) ?? throw new UsageException($"{option} needs a Git work tree, and this folder is in none.");
}
