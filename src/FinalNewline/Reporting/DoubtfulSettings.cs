using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Running;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>FNL910: a line of <c>.editorconfig</c> that is more likely to be wrong than the files that break it.</summary>
internal static class DoubtfulSettings
{
    public static IEnumerable<Diagnostic> Of(StyleVotes votes, RunOptions options, Hints hints) =>
        from vote in votes.OfBrokenLines.OrderBy(vote => vote.Line.Section.File.Path, StringComparer.Ordinal).ThenBy(vote => vote.Line.Line)
        where IsDoubtful(vote, options)
        select new Diagnostic(
            Codes.DoubtfulSetting,
            vote.Settings.SeverityOf(Codes.DoubtfulSetting),
            vote.Line.Section.File.Path,
            new Position(vote.Line.Line, 1),
            $"{Facts(vote, options)} {Advice(vote, options, hints)}");

    private static bool IsFromTemplate(Pair line) => line.Key == Keys.InsertFinalNewline && line.Is("false");

    private static bool IsDoubtful(StyleVote vote, RunOptions options)
    {
        if (vote.Breaking < Report.ManyFindings)
        {
            return false;
        }

        if (IsFromTemplate(vote.Line))
        {
            return vote.Breaking * 3 >= vote.Files;
        }

        return options.ChecksWholeFolders && vote.Breaking * 3 >= vote.Files * 2 && vote.BreakingOtherValue < vote.Breaking;
    }

    private static string Facts(StyleVote vote, RunOptions options)
    {
        var verb = options.Mode == RunMode.Fix ? "broke" : "break";
        var facts = $"{Prose.Number(vote.Breaking)} of {Prose.Number(vote.Files)} checked files {verb} "
            + $"{vote.Line.WrittenKey} = {vote.Line.Value}";
        if (vote.AdvisesOtherValue)
        {
            facts += $", and {Prose.Number(vote.BreakingOtherValue)} would break '{vote.OtherValue}'";
        }

        return facts + (IsFromTemplate(vote.Line) ? ". 'dotnet new editorconfig' writes this line by default." : ".");
    }

    private static string Advice(StyleVote vote, RunOptions options, Hints hints)
    {
        if (!vote.IsComplete)
        {
            var command = hints.CheckFolderCommand(Paths.WithoutSeparator(vote.Line.Section.File.Folder));
            return $"This line may apply to other files too. To count all of them before you change the line or the files: {command}";
        }

        return options.Mode == RunMode.Fix
            ? $"If the files were right, undo the fix and change this line to {vote.ValuesToAdvise} to allow any style."
            : $"If the files are right, do not fix them. Change this line to {vote.ValuesToAdvise} to allow any style.";
    }
}
