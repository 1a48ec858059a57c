using FinalNewline.Analysis;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Running;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>FNL910: a line of <c>.editorconfig</c> that is more likely to be wrong than the files that break it.</summary>
internal static class DoubtfulSettings
{
    public static List<Diagnostic> In(RunResult run)
    {
        // A line whose faults the baseline holds back troubles nobody, so only those of today's findings and fixes are weighed.
        var lines = run.Files.SelectMany(LinesBrokenBy).Distinct().ToList();
        var doubts = lines.Select(line => DoubtAbout(line, run)).OfType<Diagnostic>();
        return [.. doubts.OrderBy(doubt => doubt.Path, StringComparer.Ordinal).ThenBy(doubt => doubt.Position.Line)];
    }

    /// <summary>The lines that choose a style, and that the file is reported or has been fixed for.</summary>
    public static IEnumerable<Pair> LinesBrokenBy(FileResult file)
    {
        if (file.Findings.Count == 0 && !file.IsFixed)
        {
            return [];
        }

        return
            from active in file.Plan.Rules
            where active.Origin is { } line && file.Misfits.Has(Misfits.Of(line.Key, line.Value))
            let isHeldBack = file.UsedAllowances?.Exists(allowance => allowance.Code == active.Rule.Code) == true
            where file.Findings.Exists(finding => finding.Rule == active.Rule) || (file.IsFixed && !isHeldBack)
            select active.Origin;
    }

    private static Diagnostic? DoubtAbout(Pair line, RunResult run)
    {
        // Many files share a plan, so each plan is looked at once.
        var plans = run.Files.Select(file => file.Plan).Distinct().Where(plan => plan.Rules.Exists(active => active.Origin == line));
        var plansWithLine = new HashSet<FilePlan>(plans);
        var files = Array.FindAll(run.Files, file => !file.IsSkipped && plansWithLine.Contains(file.Plan));
        var breaking = CountBreaking(line.Value);
        var other = Misfits.ValuesOf(line.Key).Where(value => !line.Is(value)).OrderBy(CountBreaking).First();
        var breakingOther = CountBreaking(other);
        var isOtherBetter = breakingOther < breaking && run.Options.TakesWholeFolders;
        var isFromTemplate = line.Key == Keys.InsertFinalNewline && line.Is("false");
        if (breaking < Report.ManyFindings || !(isOtherBetter || isFromTemplate))
        {
            return null;
        }

        var verb = run.Options.Mode == RunMode.Fix ? "broke" : "break";
        var counts = $"{Prose.Number(breaking)} of {Prose.Number(files.Length)} checked files {verb} {line.WrittenKey} = {line.Value}, "
            + $"and {Prose.Number(breakingOther)} would break '{other}'.";
        var origin = isFromTemplate ? " 'dotnet new editorconfig' writes this line, and few teams mean it." : "";

        // Files that lack a final newline do not show that the team wants to forbid one.
        var values = isOtherBetter && other != "false" ? $"'{other}', or to 'unset' to allow any" : "'unset' to allow any";
        var advice = run.Options.Mode == RunMode.Fix
            ? $"If the files were right, undo the fix and change this line to {values}."
            : $"If the files are right, do not fix them: change this line to {values}.";
        var position = new Position(line.Line, 1);
        var severity = files[0].Settings.SeverityOf(Codes.DoubtfulSetting);
        return new Diagnostic(Codes.DoubtfulSetting, severity, line.Section.File.Path, position, $"{counts}{origin} {advice}");

        int CountBreaking(string value)
        {
            var misfit = Misfits.Of(line.Key, value);
            return files.Count(file => file.Misfits.Has(misfit));
        }
    }
}
