using FinalNewline.Baseline;
using FinalNewline.Cache;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Running;
using FinalNewline.Skipping;
using FinalNewline.Text;

namespace FinalNewline.Build;

/// <summary>
/// All that a project has to say, as if it were alone in the build. <see cref="BuildLog"/> leaves out what another has said already.
/// </summary>
internal sealed class BuildReport
{
    /// <summary>Lines for the detailed log.</summary>
    public List<string> Details = [];

    public int CheckedFiles;

    /// <summary>How many of the checked files were not read, since their results were remembered.</summary>
    public int UnchangedFiles;

    public List<Diagnostic> Notices = [];
    public List<Diagnostic> Findings = [];

    /// <summary>What to say after the findings if they fail the build.</summary>
    public List<Diagnostic> Advice = [];

    public static BuildReport OfCheck(RunResult run, BuildOptions options)
    {
        var report = Report.Of(run, options.Hints);
        var result = new BuildReport { Notices = report.Notices, Findings = report.Findings };
        result.AddFiles(run);
        if (report.Findings.Count > 0)
        {
            result.AddAdvice(report, run, options);
        }

        return result;
    }

    public static BuildReport OfRecording(RunResult run, List<RecordedBaseline> baselines, BuildOptions options)
    {
        var report = Report.Of(run, options.Hints);
        var result = new BuildReport
        {
            Notices = report.Notices.FindAll(notice => !notice.Has(CodeTraits.ExplainsFindings)),
            Findings = report.Findings.FindAll(diagnostic => diagnostic is not ReportedFinding),
        };
        result.AddFiles(run);
        foreach (var baseline in baselines)
        {
            if (baseline.Problem is not null)
            {
                result.Notices.Add(baseline.Problem);
            }
            else if (baseline.IsChanged)
            {
                result.Notices.Add(new Diagnostic(Codes.AboutBaseline, null, baseline.Describe(run.Options.UserFolder)));
            }
        }

        return result;
    }

    /// <summary>A report that comes from the cache has read no file.</summary>
    public static BuildReport Decode(byte[] bytes)
    {
        using var codec = Codec.Reading(bytes, bytes.Length);
        var report = new BuildReport();
        report.Carry(codec);
        report.UnchangedFiles = report.CheckedFiles;
        return report;
    }

    public byte[] Encode()
    {
        using var bytes = new MemoryStream();
        using var codec = Codec.Writing(bytes);
        Carry(codec);
        return bytes.ToArray();
    }

    private static List<Diagnostic> Carry(Codec codec, List<Diagnostic> diagnostics) =>
        codec.Carry(diagnostics, diagnostic => new Diagnostic(
            codec.Carry(diagnostic?.Code ?? ""),
            (Severity)codec.Carry((int)(diagnostic?.Severity ?? Severity.None)),
            codec.CarryOptional(diagnostic?.Path),
            new Position(codec.Carry(diagnostic?.Position.Line ?? 0), codec.Carry(diagnostic?.Position.Column ?? 0)),
            codec.Carry(diagnostic?.Message ?? "")));

    private void Carry(Codec codec)
    {
        Details = codec.Carry(Details, line => codec.Carry(line ?? ""));
        CheckedFiles = codec.Carry(CheckedFiles);
        Notices = Carry(codec, Notices);
        Findings = Carry(codec, Findings);
        Advice = Carry(codec, Advice);
    }

    private void AddFiles(RunResult run)
    {
        var fixedFiles = new List<string>();
        foreach (var file in run.Files)
        {
            if (file.IsSkipped)
            {
                Details.Add($"Skipped {file.Path}: {SkipReasons.Of(file.Skip)}.");
                continue;
            }

            CheckedFiles++;
            UnchangedFiles += file.IsFromCache ? 1 : 0;
            if (file.IsFixed)
            {
                fixedFiles.Add(Paths.Relative(run.Options.BaseFolder, file.Path));
                Details.Add($"Fixed {file.Path}.");
            }
        }

        if (fixedFiles.Count > 0)
        {
            var names = Prose.FirstFew(fixedFiles.Count, i => fixedFiles[i]);
            var message = $"Fixed the whitespace of {Prose.Count(fixedFiles.Count, "file")}: {names}.";
            Notices.Add(new Diagnostic(Codes.FilesFixed, null, message));
        }
    }

    private void AddAdvice(Report report, RunResult run, BuildOptions options)
    {
        if (report.TestDataAdvice is { } exemption)
        {
            Advice.Add(new Diagnostic(Codes.LeftInTestData, null, exemption));
        }

        var hasBaseline = run.BaselinePlaces.Of(Findings[0].Path!) is { } place && Watch.FileExists(place);
        if (Findings.Count >= Report.ManyFindings && run.Options.UsesBaseline && !hasBaseline)
        {
            var message = "To let today's findings pass and fail only on new ones, record a baseline: " + options.Hints.RecordCommand;
            Advice.Add(new Diagnostic(Codes.AboutBaseline, null, message));
        }

        if (options.FixesWholeBuild && options.Hints.HowToFixOtherProjects is { } how)
        {
            var message = "The fixing build stops at the findings that are left here, so other projects may not be fixed yet. " + how;
            Advice.Add(new Diagnostic(Codes.ProjectsLeft, null, message));
        }
    }
}
