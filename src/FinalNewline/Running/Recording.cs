using FinalNewline.Analysis;
using FinalNewline.Baseline;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>Records or prunes the baselines after a run. A file that has moved out of the run's folders keeps its entries.</summary>
internal static class Recording
{
    public static List<RecordedBaseline> Run(RunOptions options, BaselineScope scope, bool prunes, RunHost? host = null)
    {
        var cancellation = host?.Cancellation ?? default;
        using var locks = WriteLocks.Create(host?.OnLockWait, cancellation);
        var recorder = new BaselineRecorder(scope, prunes, baseline => CheckOtherFiles(baseline, scope, options, cancellation));
        return recorder.Record(locks);
    }

    private static IEnumerable<FileResult> CheckOtherFiles(
        BaselineFile baseline, BaselineScope scope, RunOptions options, CancellationToken cancellation)
    {
        var folder = Paths.FolderOf(baseline.Path);
        var known = new HashSet<string>(scope.Files.Where(scope.WasChecked).Select(file => file.Path), Paths.Comparer);
        var listing = new FolderListing(folder, isExcluded: (_, _) => false);
        listing.AddFolder(folder);
        var others = listing.Files.FindAll(file => !known.Contains(file.Path) && baseline.EntriesOf(file.Path) is null);

        // The codes that one project silences do not apply to the files of other projects.
        var plain = new RunOptions(folder) { UsesBaseline = false, Detail = Detail.Hashes, OwnRules = options.OwnRules };
        var run = CheckRun.Execute(others, plain, new RunHost { Cancellation = cancellation });
        return run.Files.Where(file => scope.Places.Of(file.Path) == baseline.Path);
    }
}
