using FinalNewline.Diagnostics;
using FinalNewline.Git;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Running;
using FinalNewline.Tool.Input;

namespace FinalNewline.Tool.Commands;

/// <summary>Checks or fixes what is staged. A fix goes into the index and, on its own, into the working copy.</summary>
internal sealed class StagedRun(ScanArguments arguments, RunOptions options, RunHost host, List<Diagnostic> problems)
{
    public RunResult Execute(string top)
    {
        var commit = NextCommit.Read(top);
        var selection = Selection.Of(arguments, top, commit.Paths);
        using var copies = new StagedCopies(commit);
        using var earlier = new EarlierVersions(commit.Git, () => commit.ChangesWithRenames(includesHead: arguments.IsNewOnly));

        // In a merge, the other side's faults are not ours to report or to edit.
        options.FindEarlierVersions = arguments.IsNewOnly || commit.IsMerge ? earlier.Find : null;
        host.Git = new GitSession(indexFile: commit.IndexFile);
        var run = CheckRun.Execute(copies.CheckOut(selection, options), options, host);
        var mended = Array.FindAll(run.Files, file => file.IsFixed);
        if (options.Mode == RunMode.Fix && mended.Length > 0)
        {
            Keep(mended, commit);
        }

        return run;
    }

    private void Keep(FileResult[] mended, NextCommit commit)
    {
        // pre-commit has put the unstaged edits aside as a patch against the index. With another index, it would lose them all.
        if (Hook.IsUnderPreCommit)
        {
            Stop("Only the working copies were fixed, because pre-commit cannot take a change of the index. Stage them and commit again.");
        }
        else
        {
            IndexUpdate.Store(commit, [.. mended.Select(file => ((StagedCopy)file.Request.Source).Fixed!)]);

            // Git has already made sure that there is something to commit, and does not look again after the hook.
            if (Hook.IsInCommit && !commit.IsMerge && !commit.HasChangesNow())
            {
                Stop("The fix undid the only staged change, so the commit would be empty.");
            }
        }

        // The working copy may hold other edits, so it gets a fix of its own. What is left in it is not about to be committed.
        var working = CheckRun.Execute([.. mended.Select(file => new FileRequest(file.Path))], options, host);
        problems.AddRange(working.Files.Select(file => file.Problem).OfType<Diagnostic>());
    }

    private void Stop(string message) => problems.Add(new Diagnostic(Codes.CommitStopped, Severity.Error, null, default, message));
}
