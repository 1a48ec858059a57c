using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>FNL903.</summary>
internal static class GitEndingsNotice
{
    public static Diagnostic Of(CheckRun run, Severity severity)
    {
        var folder = run.Options.BaseFolder;
        var jobs = run.Jobs.FindAll(job => job.GitEnding is not null);
        var names = Prose.FirstFew(jobs.Count, index => Paths.Relative(folder, jobs[index].Path));
        return new Diagnostic(
            Codes.GitChoseEndings,
            severity,
            null,
            default,
            $"Git's checkout chose the line endings of {Prose.Count(jobs.Count, "file")} ({names}): {jobs[0].GitEnding!.Ending.Name()} against "
            + $"{FindingMessage.Origin(jobs[0].RuleSet!.Settings[Keys.EndOfLine]!, folder)}. They are neither reported nor changed. "
            + $"Set end_of_line to unset, or make the two agree. {new EndingsAdvice(run).For(jobs)}");
    }
}
