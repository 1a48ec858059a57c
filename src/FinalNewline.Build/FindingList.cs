using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline.Build;

/// <summary>Chooses which findings of a project are logged, in which order and with which words.</summary>
internal sealed class FindingList(BuildReport report, BuildLog log, int maxReported, IEnumerable<string> warningsNotAsErrors)
{
    public void Write(List<BuildFinding> findings)
    {
        var shown = new HashSet<BuildFinding>(findings.Count <= maxReported ? findings : ByRightToBeShown(findings).Take(maxReported));
        var ordered = findings.Where(shown.Contains).OrderByDescending(log.SeverityOf).ToList();
        var isLong = findings.Count >= Report.ManyFindings;

        // MSBuild's summary ends with the errors, so the last error is what the user sees.
        var last = ordered.OrderBy(log.PromotedSeverityOf).LastOrDefault();
        foreach (var finding in ordered)
        {
            var message = isLong ? finding.ShortMessage : finding.Message;
            log.Write(finding, finding == last ? MessageOfLast(finding, isLong) : message);
        }

        var hidden = findings.FindAll(finding => !shown.Contains(finding));
        if (hidden.Count > 0)
        {
            var severity = hidden.Exists(finding => finding.Severity > Severity.Suggestion) ? Severity.Warning : Severity.Suggestion;
            var message = $"{Prose.Count(hidden.Count, "more finding")} not shown. To see all: -p:FinalNewlineMaxReported=0";
            log.WriteNotices([new Diagnostic(Codes.MoreFindings, severity, null, default, message)]);
        }
    }

    // A command must end the message, so that it can be copied.
    private string MessageOfLast(BuildFinding finding, bool isLong)
    {
        var cause = isLong ? report.Notices.Find(notice => notice.Has(CodeTraits.ExplainsFindings)) : null;
        var ownAdvice = finding.Message.Substring(finding.ShortMessage.Length).Trim();
        string[] parts =
        [
            finding.ShortMessage,
            report.ImageAdvice,
            cause is null ? "" : $"Read warning {cause.Code} first, because it names a likely cause.",
            isLong && report.FixAdvice.Length > 0 ? report.FixAdvice : ownAdvice,
        ];
        return string.Join(" ", parts.Where(part => part.Length > 0));
    }

    // The limit must never hide the reason to fail. MSBuild does not tell a task reliably which warnings -warnaserror will promote,
    // so after the errors comes one warning of each code that it might promote.
    private IEnumerable<BuildFinding> ByRightToBeShown(List<BuildFinding> findings)
    {
        var coveredCodes = new HashSet<string>(warningsNotAsErrors, StringComparer.OrdinalIgnoreCase);
        return findings.OrderByDescending(log.PromotedSeverityOf)
            .ThenByDescending(finding => log.SeverityOf(finding) == Severity.Warning && coveredCodes.Add(finding.Code));
    }
}
