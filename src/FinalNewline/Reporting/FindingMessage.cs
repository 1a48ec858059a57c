using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Rules;
using FinalNewline.Settings;

namespace FinalNewline.Reporting;

/// <summary>What is wrong, which line of which <c>.editorconfig</c> says so, and the way out.</summary>
internal static class FindingMessage
{
    public static string Of(string path, Finding finding, Hints hints, string originFolder) =>
        finding.Summary + (finding.Origin is { } origin ? $" ({Origin(origin, originFolder)})." : ".")
        + (finding.AllowedByBaseline is { } allowed ? $" The baseline allows {Prose.Number(allowed)}, so all of them count now." : "")
        + (finding.Active.Veto is { } veto ? $" It is not fixed, because {veto}."
            : finding.Hazard is not null ? WaysAroundHazard(path, finding, hints)
            : finding.SafeFixes > 0 ? " To fix: " + hints.FixCommand
            : finding.Rule is LineRule ? " Fix it by hand, or excuse a line with a 'finalnewline-disable-line' comment."
            : "");

    public static string Origin(Pair pair, string folder) =>
        $"{pair.WrittenKey} = {Prose.Shorten(pair.Value)} at {Paths.Relative(folder, pair.Section.File.Path)}:{Prose.Number(pair.Line)}";

    private static string WaysAroundHazard(string path, Finding finding, Hints hints)
    {
        var subject = finding.SafeFixes > 0 ? $"{hints.FixCommand} fixes all but {finding.UnsafeFixes}, where the fix" : "The fix";
        var exemption = finding.Origin is { } origin ? Exemption(path, origin) : $"give it '{Keys.SeverityOf(finding.Rule.Code)} = none' in .editorconfig";
        return $" {subject} is unsafe, because {finding.Hazard!.Reason}. To keep the file as it is, {exemption}. To fix it anyway: {hints.UnsafeFixCommand}";
    }

    // The compiler warns about a severity that is "unset".
    private static string Exemption(string path, Pair origin)
    {
        var file = Glob.Escape(Paths.Relative(origin.Section.File.Folder, path));
        var orFolder = file.LastIndexOf('/') is > 0 and var slash ? $" ('[/{file.Substring(0, slash)}/**]' for its whole folder)" : "";
        return $"end that .editorconfig with '[/{file}]' and '{origin.WrittenKey} = {(Keys.IsSeverity(origin.Key) ? "none" : "unset")}'{orFolder}";
    }
}
