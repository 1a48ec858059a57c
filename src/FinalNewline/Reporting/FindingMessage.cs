using FinalNewline.Analysis;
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
        var message = finding.Summary;
        if (finding.Origin is { } origin)
        {
            message += $" ({Origin(origin, originFolder)})";
        }

        message += ".";
        if (finding.AllowedByBaseline is { } allowed)
        {
            message += $" The baseline allows {Prose.Number(allowed)}, so all of them count now.";
        }

        return WayOut(path, finding, hints) is { } wayOut ? message + " " + wayOut : message;
    }

    public static string Origin(Pair pair, string folder)
    {
        var config = Paths.Relative(folder, pair.Section.File.Path);
        return $"{pair.WrittenKey} = {Prose.Shorten(pair.Value)} at {config}:{Prose.Number(pair.Line)}";
    }

    private static string? WayOut(string path, Finding finding, Hints hints)
    {
        if (finding.Veto is not null)
        {
            return $"It is not fixed, because {finding.Veto}.";
        }

        if (finding.Hazard is not null)
        {
            var subject = finding.SafeFixes > 0 ? $"A safe fix repairs all but {finding.UnsafeFixes}, where the fix" : "The fix";
            return $"{subject} is unsafe, because {finding.Hazard.Reason}. "
                + $"To keep the file as it is, {Exemption(path, finding)}. To fix it anyway: {hints.UnsafeFixCommand(path)}";
        }

        if (finding.SafeFixes > 0)
        {
            return "To fix: " + hints.FixCommand(path);
        }

        return finding.Rule is LineRule ? "Fix it by hand, or exempt a line with a 'finalnewline-disable-line' comment." : null;
    }

    private static string Exemption(string path, Finding finding)
    {
        if (finding.Origin is not { } origin)
        {
            return $"give it '{Keys.SeverityOf(finding.Rule.Code)} = none' in .editorconfig";
        }

        // The compiler warns about a severity that is "unset".
        var value = Keys.IsSeverity(origin.Key) ? "none" : "unset";
        var file = Glob.Escape(Paths.Relative(origin.Section.File.Folder, path));
        var slash = file.LastIndexOf('/');
        var orFolder = slash > 0 ? $" ('[/{file.Substring(0, slash)}/**]' for its whole folder)" : "";
        return $"end that .editorconfig with '[/{file}]' and '{origin.WrittenKey} = {value}'{orFolder}";
    }
}
