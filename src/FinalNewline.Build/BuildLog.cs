using FinalNewline.Baseline;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Running;
using Microsoft.Build.Framework;

namespace FinalNewline.Build;

/// <summary>Writes a run's diagnostics to MSBuild's log.</summary>
internal sealed class BuildLog(CheckWhitespace task, BuildState state)
{
    public bool Require(bool isValid, string property, string? value, string validValues)
    {
        if (!isValid)
        {
            Write(Codes.InvalidOption, Severity.Error, $"{property} is {Prose.Quote(value ?? "")}, which is not valid. Use {validValues}.");
        }

        return isValid;
    }

    public void Write(RunResult run, BuildOptions options)
    {
        var fixedFiles = new List<string>();
        var checkedCount = 0;
        var unchangedCount = 0;
        foreach (var file in run.Files)
        {
            if (file.IsSkipped)
            {
                Detail($"Skipped {file.Path}: {SkipReasons.Of(file.Skip)}.");
                continue;
            }

            checkedCount++;
            unchangedCount += file.IsFromCache ? 1 : 0;
            if (file.IsFixed)
            {
                fixedFiles.Add(Paths.Relative(run.Options.BaseFolder, file.Path));
                Detail($"Fixed {file.Path}.");
            }
        }

        Detail($"Checked {Prose.Count(checkedCount, "file")}, of which {Prose.Number(unchangedCount)} unchanged since the last build.");
        var report = ReportOf(run, options);
        if (fixedFiles.Count + report.Notices.Count + report.Findings.Count > 0)
        {
            WriteNews(report, fixedFiles, options);
            if (task.Log.HasLoggedErrors)
            {
                MentionTestData(report, options);
                MentionBaseline(run, report, options);
                MentionProjectsLeft(options);
            }
        }
    }

    public void Write(RunResult run, List<RecordedBaseline> baselines, BuildOptions options)
    {
        var report = ReportOf(run, options);
        report.Findings.RemoveAll(diagnostic => diagnostic is ReportedFinding);
        report.Notices.RemoveAll(notice => Codes.IsCause(notice.Code));
        WriteNews(report, [], options);
        foreach (var baseline in baselines)
        {
            if (baseline.Problem is not null)
            {
                Write(baseline.Problem, Severity.Error);
            }
            else if (baseline.IsChanged)
            {
                WriteRemark(Codes.AboutBaseline, Severity.Warning, baseline.Describe(run.Options.BaseFolder), options);
            }
        }
    }

    private void MentionTestData(Report report, BuildOptions options)
    {
        if (report.TestDataAdvice is { } advice)
        {
            WriteRemark(Codes.LeftInTestData, Severity.Warning, advice, options);
        }
    }

    private void MentionProjectsLeft(BuildOptions options)
    {
        var command = options.Hints.FixEveryProjectCommand;
        if (options.FixesWholeBuild && (command is not null || task.HasProjectReferences) && state.IsFirstToSay(Codes.ProjectsLeft))
        {
            var advice = command is null ? "Deal with these findings, and run it again." : "To fix every project: " + command;
            var message = "The fixing build stops at the findings that are left here, so other projects may not be fixed yet. " + advice;
            WriteRemark(Codes.ProjectsLeft, Severity.Warning, message, options);
        }
    }

    private void MentionBaseline(RunResult run, Report report, BuildOptions options)
    {
        if (report.Findings.Count >= Report.ManyFindings && run.Options.UsesBaseline
            && !File.Exists(run.BaselinePlaces.Of(report.Findings[0].Path!)) && state.IsFirstToSay(Codes.AboutBaseline))
        {
            var message = "To let today's findings pass and fail only on new ones, record a baseline: " + options.Hints.RecordCommand;
            WriteRemark(Codes.AboutBaseline, Severity.Warning, message, options);
        }
    }

    private void WriteNews(Report report, List<string> fixedFiles, BuildOptions options)
    {
        foreach (var notice in report.Notices)
        {
            Write(notice, SeverityOf(notice.Severity, options));
        }

        if (fixedFiles.Count > 0)
        {
            // A warning because the terminal logger hides messages. The targets keep -warnaserror from promoting it.
            var names = Prose.FirstFew(fixedFiles.Count, i => fixedFiles[i]);
            var message = $"Fixed the whitespace of {Prose.Count(fixedFiles.Count, "file")}: {names}.";
            WriteRemark(Codes.FilesFixed, Severity.Warning, message, options);
        }

        if (report.Findings.Count <= options.MaxReported)
        {
            WriteBySeverity(report.Findings, options);
        }
        else
        {
            WriteSome(report, options);
        }
    }

    private Report ReportOf(RunResult run, BuildOptions options)
    {
        var report = Report.Of(run, options.Hints, (code, place, severity) => state.IsFirstToSay(Subject(code, place, severity, options)));
        if (options.HasProjectScope && report.Findings.Count > 0)
        {
            report.Findings.RemoveAll(finding =>
                state.ReporterOf(Subject(finding.Code, finding.Path, finding.Severity, options), task.ProjectFile) != task.ProjectFile);
        }

        return report;
    }

    // A project in which something shared is an error must fail, even if another project has given it as a warning.
    private string Subject(string code, string? place, Severity severity, BuildOptions options) =>
        code + place + (Promoted(code, SeverityOf(severity, options)) == Severity.Error ? "!" : "");

    private void WriteBySeverity(List<Diagnostic> findings, BuildOptions options)
    {
        for (var severity = Severity.Error; severity > Severity.None; severity--)
        {
            foreach (var finding in findings)
            {
                if (SeverityOf(finding.Severity, options) == severity)
                {
                    Write(finding, severity);
                }
            }
        }
    }

    private void WriteSome(Report report, BuildOptions options)
    {
        var shown = new HashSet<Diagnostic>(ByRightToBeShown(report.Findings, options).Take(options.MaxReported));
        WriteBySeverity(report.Findings.FindAll(shown.Contains), options);
        if (report.Findings.FindAll(finding => !shown.Contains(finding)) is { Count: > 0 } hidden)
        {
            var severity = hidden.Exists(finding => finding.Severity > Severity.Suggestion) ? Severity.Warning : Severity.Suggestion;
            var message = $"{Prose.Count(hidden.Count, "more finding")} not shown. To see all: -p:FinalNewlineMaxReported=0";
            WriteRemark(Codes.MoreFindings, severity, message, options);
        }
    }

    // The limit must never hide the reason to fail. MSBuild does not tell a task reliably which warnings -warnaserror will promote,
    // so after the errors comes one warning of each code that it might.
    private IEnumerable<Diagnostic> ByRightToBeShown(List<Diagnostic> findings, BuildOptions options)
    {
        var settledCodes = new HashSet<string>(BuildOptions.SplitCodes(task.WarningsNotAsErrors), StringComparer.OrdinalIgnoreCase);
        return findings.OrderByDescending(finding => Promoted(finding.Code, SeverityOf(finding.Severity, options)))
            .ThenByDescending(finding => SeverityOf(finding.Severity, options) == Severity.Warning && settledCodes.Add(finding.Code));
    }

    private static Severity SeverityOf(Severity severity, BuildOptions options) =>
        options.Job == BuildJob.Warn && severity == Severity.Error ? Severity.Warning : severity;

    private Severity Promoted(string code, Severity severity)
    {
        var isPromoted = severity == Severity.Warning && task.BuildEngine is IBuildEngine8 engine && engine.ShouldTreatWarningAsError(code);
        return isPromoted ? Severity.Error : severity;
    }

    private void WriteRemark(string code, Severity severity, string message, BuildOptions options)
    {
        if (!options.Run.SilencedCodes.Contains(code))
        {
            Write(code, severity, message);
        }
    }

    public void Write(string code, Severity severity, string message) =>
        Write(new Diagnostic(code, severity, null, default, message), severity);

    private void Write(Diagnostic diagnostic, Severity severity)
    {
        var file = Prose.Printable(diagnostic.Path ?? task.ProjectFile);
        var code = diagnostic.Code;
        var line = diagnostic.Position.Line;
        var column = diagnostic.Position.Column;
        var text = Prose.Printable(diagnostic.Message);
        switch (severity)
        {
            case Severity.Error:
                task.Log.LogError(null, code, null, file, line, column, 0, 0, "{0}", text);
                break;
            case Severity.Warning:
                task.Log.LogWarning(null, code, null, file, line, column, 0, 0, "{0}", text);
                break;
            default:
                task.Log.LogMessage(null, code, null, file, line, column, 0, 0, MessageImportance.High, "{0}", text);
                break;
        }
    }

    private void Detail(string text)
    {
        if (task.Log.LogsMessagesOfImportance(MessageImportance.Low))
        {
            task.Log.LogMessage(MessageImportance.Low, "{0}", Prose.Printable(text));
        }
    }
}
