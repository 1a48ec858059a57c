using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Reporting;

namespace FinalNewline.Tool.Output;

/// <summary>A finished run with its diagnostics and counts, for any format.</summary>
internal sealed class Outcome
{
    public readonly CheckRun Run;
    public readonly List<Diagnostic> Diagnostics;
    public readonly int Checked;
    public readonly int Skipped;
    public readonly int Fixed;
    public readonly int HeldBack;
    public readonly Hints Hints;

    public Outcome(CheckRun run, List<Diagnostic> folderProblems, string flags = "")
    {
        Hints = Hints.OfTool(flags);
        var report = new Report(run, Hints);
        Run = run;
        Diagnostics = report.Notices;
        folderProblems.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        Diagnostics.AddRange(folderProblems);
        Diagnostics.AddRange(report.Findings);
        foreach (var job in run.Jobs)
        {
            Skipped += job.SkipReason is null ? 0 : 1;
            Fixed += job.IsFixed ? 1 : 0;
            HeldBack += job.HeldBack;
        }

        Checked = run.Jobs.Count - Skipped;
    }

    public string Folder => Run.Options.BaseFolder;

    public string Top => field ??= WorkTrees.TopOrSelf(Folder);

    public int ExitCode => Count(Severity.Error) > 0 ? Tool.ExitCode.Findings : Tool.ExitCode.Success;

    public string Summary =>
        "Checked " + Prose.Count(Checked, "file") + ", skipped " + Prose.Number(Skipped) + (Run.Options.Fix ? ", fixed " + Prose.Number(Fixed) : "")
        + ": " + Prose.Count(Count(Severity.Error), "error") + ", " + Prose.Count(Count(Severity.Warning), "warning")
        + (Count(Severity.Suggestion) > 0 ? ", " + Prose.Count(Count(Severity.Suggestion), "suggestion") : "") + "."
        + (HeldBack > 0 ? " The baseline holds back " + Prose.Count(HeldBack, "finding") + "." : "");

    public IEnumerable<string> FixedPaths => Run.Jobs.Where(job => job.IsFixed).Select(job => Paths.Relative(Folder, job.Path));

    public static string Name(Severity severity) => severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "suggestion" };

    public int Count(Severity severity) => Diagnostics.FindAll(diagnostic => diagnostic.Severity == severity).Count;

    public string? PathOf(Diagnostic diagnostic) => diagnostic.Path is null ? null : Paths.Relative(Folder, diagnostic.Path);

    public string? PathFromTop(Diagnostic diagnostic) => diagnostic.Path is null ? null : Paths.Relative(Top, diagnostic.Path);
}
