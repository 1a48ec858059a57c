using FinalNewline.Diagnostics;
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

    public void Write(BuildReport report, BuildOptions options)
    {
        if (task.Log.LogsMessagesOfImportance(MessageImportance.Low))
        {
            WriteDetails(report);
        }

        WriteNotices(report.Notices, options);

        if (report.Findings.Count > 0)
        {
            WriteFindings(report, options);
        }
    }

    private void WriteNotices(List<Diagnostic> notices, BuildOptions options)
    {
        foreach (var notice in notices)
        {
            if (options.Run.NoWarn.Shows(notice) && (!notice.Has(CodeTraits.OncePerBuild) || state.IsFirstToSay(Subject(notice, options))))
            {
                Write(notice, SeverityOf(notice.Severity, options));
            }
        }
    }
    private void WriteDetails(BuildReport report)
    {
        var counts = $"Checked {Prose.Count(report.CheckedFiles, "file")}, "
            + $"of which {Prose.Number(report.UnchangedFiles)} unchanged since the last build.";
        foreach (var line in report.Details.Append(counts))
        {
            task.Log.LogMessage(MessageImportance.Low, "{0}", Prose.Printable(line));
        }
    }

    private void WriteFindings(BuildReport report, BuildOptions options)
    {
        var findings = report.Findings;
        if (options.HasProjectScope)
        {
            findings = findings.FindAll(finding => state.ReporterOf(Subject(finding, options), task.ProjectFile) == task.ProjectFile);
        }

        if (findings.Count <= options.MaxReported)
        {
            WriteBySeverity(findings, options);
        }
        else
        {
            WriteSome(findings, options);
        }

        if (task.Log.HasLoggedErrors)
        {
            WriteNotices(report.Advice, options);
        }
    }

    // A project in which something shared is an error must fail, even if another project has given it as a warning.
    private string Subject(Diagnostic diagnostic, BuildOptions options)
    {
        var isError = Promoted(diagnostic.Code, SeverityOf(diagnostic.Severity, options)) == Severity.Error;

        // Projects may record different baselines.
        var detail = diagnostic.Code == Codes.AboutBaseline ? diagnostic.Message : "";
        return string.Join("|", diagnostic.Code, diagnostic.Path ?? detail, Prose.Number(diagnostic.Position.Line), isError ? "error" : "");
    }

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

    private void WriteSome(List<Diagnostic> findings, BuildOptions options)
    {
        var shown = new HashSet<Diagnostic>(ByRightToBeShown(findings, options).Take(options.MaxReported));
        WriteBySeverity(findings.FindAll(shown.Contains), options);
        var hidden = findings.FindAll(finding => !shown.Contains(finding));
        var severity = hidden.Exists(finding => finding.Severity > Severity.Suggestion) ? Severity.Warning : Severity.Suggestion;
        var message = $"{Prose.Count(hidden.Count, "more finding")} not shown. To see all: -p:FinalNewlineMaxReported=0";
        WriteNotices([new Diagnostic(Codes.MoreFindings, severity, null, default, message)], options);
    }

    // The limit must never hide the reason to fail. MSBuild does not tell a task reliably which warnings -warnaserror will promote,
    // so after the errors comes one warning of each code that it might.
    private IEnumerable<Diagnostic> ByRightToBeShown(List<Diagnostic> findings, BuildOptions options)
    {
        var coveredCodes = new HashSet<string>(BuildOptions.SplitCodes(task.WarningsNotAsErrors), StringComparer.OrdinalIgnoreCase);
        return findings.OrderByDescending(finding => Promoted(finding.Code, SeverityOf(finding.Severity, options)))
            .ThenByDescending(finding => SeverityOf(finding.Severity, options) == Severity.Warning && coveredCodes.Add(finding.Code));
    }

    private static Severity SeverityOf(Severity severity, BuildOptions options) =>
        options.Job == BuildJob.Warn && severity == Severity.Error ? Severity.Warning : severity;

    private Severity Promoted(string code, Severity severity)
    {
        var isPromoted = severity == Severity.Warning && task.BuildEngine is IBuildEngine8 engine && engine.ShouldTreatWarningAsError(code);
        return isPromoted ? Severity.Error : severity;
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
}
