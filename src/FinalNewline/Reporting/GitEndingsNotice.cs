using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

internal static class GitEndingsNotice
{
    public static Diagnostic Of(CheckRun run)
    {
        var folder = run.Options.BaseFolder;
        var jobs = run.Jobs.FindAll(job => job.GitEnding != LineEnding.None);
        var severity = jobs.Max(job => job.RuleSet!.Settings.SeverityOf(Codes.GitChoseEndings, Severity.Warning));
        var first = jobs[0];
        var names = Prose.FirstFew(jobs.ConvertAll(job => Paths.Relative(folder, job.Path)));

        // In .gitattributes too the last match wins, so the line for all files goes first.
        var lines = jobs.Select(AttributesLine).Distinct().OrderBy(line => !line.StartsWith("* ", StringComparison.Ordinal));
        return new Diagnostic(
            Codes.GitChoseEndings,
            severity,
            null,
            default,
            $"Git's checkout chose the line endings of {Prose.Count(jobs.Count, "file")} ({names}): {first.GitEnding.Name()} against "
            + $"{FindingMessage.Origin(first.RuleSet!.Settings[Keys.EndOfLine]!, folder)}. They are neither reported nor changed. "
            + $"Unset end_of_line, or add to .gitattributes and then fix the files: {string.Join(" and ", lines.Select(line => $"'{line}'"))}");
    }

    private static string AttributesLine(FileJob job)
    {
        var settings = job.RuleSet!.Settings;
        var pattern = settings[Keys.EndOfLine]!.Section.Name is "*" or "**" ? "*"
            : Path.HasExtension(job.Path) ? "*" + Path.GetExtension(job.Path)
            : Path.GetFileName(job.Path);
        return pattern.Replace(" ", "[[:space:]]")
            + (settings.EndOfLine == LineEnding.Cr ? " -text" : " text=auto eol=" + settings.EndOfLine.Name().ToLowerInvariant());
    }
}
