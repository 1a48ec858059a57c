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
    public static string Of(string path, Finding finding, Hints hints, string originFolder)
    {
        var message = $"{finding.Summary} ({Origin(finding.Origin, originFolder)})."
            + (finding.AllowedByBaseline is { } allowed ? $" The baseline allows {Prose.Number(allowed)}, so all of them count now." : "");
        if (finding.Active.Veto is { } veto)
        {
            return $"{message} It is not fixed, because {veto}.";
        }

        if (finding.Hazard is not { } hazard)
        {
            return finding.SafeFixes > 0 ? $"{message} To fix: {hints.FixCommand}"
                : finding.Rule is LineRule ? $"{message} Fix it by hand, or excuse a line with a 'finalnewline-disable-line' comment."
                : message;
        }

        var file = Glob.Escape(Paths.Relative(finding.Origin.Section.File.Folder, path));
        var orFolder = file.LastIndexOf('/') is > 0 and var slash ? $" ('[/{file.Substring(0, slash)}/**]' for its whole folder)" : "";
        var off = Keys.IsSeverity(finding.Origin.Key) ? "none" : "unset";
        var subject = finding.SafeFixes > 0 ? $"{hints.FixCommand} fixes all but {finding.UnsafeFixes}, where the fix" : "The fix";
        return $"{message} {subject} is unsafe, because {hazard.Reason}. "
            + $"To keep the file as it is, end that .editorconfig with '[/{file}]' and '{finding.Origin.WrittenKey} = {off}'{orFolder}. "
            + $"To fix it anyway: {hints.UnsafeFixCommand}";
    }

    public static string Origin(Pair pair, string folder) =>
        $"{pair.WrittenKey} = {Prose.Shorten(pair.Value)} at {Paths.Relative(folder, pair.Section.File.Path)}:{Prose.Number(pair.Line)}";
}
