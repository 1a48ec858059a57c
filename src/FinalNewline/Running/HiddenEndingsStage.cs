using FinalNewline.Baseline;
using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>
/// Finds the files that pass on this machine and would fail on another. This asks Git about clean files, which a build must not do.
/// </summary>
internal static class HiddenEndingsStage
{
    /// <summary>Returns those files, each with its <see cref="FileResult.GitEnding"/>. A file in the baseline fails nowhere.</summary>
    public static FileResult[] Find(FileResult[] files, BaselinePlaces? baselines, GitSession? session)
    {
        // FNL903 already reports a file whose endings are wrong on this machine too.
        var candidates = Array.FindAll(files, file => !file.HasEndingsFromCheckout && HiddenEndings.PassesWithCrLfWanted(file));
        if (candidates.Length == 0)
        {
            return [];
        }

        var hidden = HiddenEndings.Among(candidates, session);
        var failingElsewhere = candidates.Where(file => hidden.Has(file) && !IsInBaseline(file, baselines));
        return [.. failingElsewhere.Select(file => file with { GitEnding = hidden.EndingOf(file) })];
    }

    private static bool IsInBaseline(FileResult file, BaselinePlaces? baselines) =>
        baselines?.Of(file.Path) is { } path && baselines.Store.Read(path).EntriesOf(file.Path)?[HiddenEndings.Code] is not null;
}
