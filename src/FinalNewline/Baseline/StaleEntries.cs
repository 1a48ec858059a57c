using FinalNewline.Diagnostics;

namespace FinalNewline.Baseline;

/// <summary>Counts the entries that pruning would remove, narrow or move.</summary>
internal static class StaleEntries
{
    /// <summary>The run must have used the baselines. One that cannot be read goes into <paramref name="problems"/>.</summary>
    public static int Count(BaselineScope scope, List<Diagnostic> problems)
    {
        if (!scope.MayHaveBaseline())
        {
            return 0;
        }

        var count = 0;
        foreach (var group in scope.ByBaseline())
        {
            var baseline = scope.Places.Store.Read(group.Key);
            if (baseline.ProblemFor(acceptsConflicts: false) is { } problem)
            {
                problems.Add(problem);
            }
            else if (baseline.Files.Count > 0)
            {
                count += new BaselineUpdate(baseline, scope, group.Value).Prune().StaleEntries;
            }
        }

        return count;
    }
}
