using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>Counts the entries that pruning would remove, narrow or move.</summary>
internal static class StaleEntries
{
    /// <summary>The run must have used the baselines. One that cannot be read goes into <paramref name="problems"/>.</summary>
    public static int Count(BaselineScope scope, List<Diagnostic> problems)
    {
        var count = 0;
        foreach (var group in scope.ByBaseline())
        {
            if (Watch.FileExists(group.Key))
            {
                count += CountIn(group.Key, group.Value, scope, problems);
            }
        }

        return count;
    }

    private static int CountIn(string path, List<FileResult> files, BaselineScope scope, List<Diagnostic> problems)
    {
        var needsAllEntries = scope.Folders.Count > 0 || files.Exists(file => file.MovedFrom is not null);
        var baseline = BaselineFile.Read(path, takesConflicts: false, only: needsAllEntries ? null : files);
        if (baseline.Problem is not null)
        {
            problems.Add(baseline.Problem);
            return 0;
        }

        return new BaselineUpdate(baseline, scope, files).Prune().StaleEntries;
    }
}
