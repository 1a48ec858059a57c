using FinalNewline.Analysis;
using FinalNewline.Diagnostics;

namespace FinalNewline.Reporting;

/// <summary>The diagnostic of a rule, as against one about the configuration or about access to a file.</summary>
internal sealed class ReportedFinding(string path, Finding finding, string statement, string? advice)
    : Diagnostic(finding.Rule.Code, finding.Severity, path, finding.Position, advice is null ? statement : $"{statement} {advice}")
{
    public readonly Finding Finding = finding;

    /// <summary>The two halves of the message, for a format that says a shared advice only once.</summary>
    public readonly string Statement = statement;

    public readonly string? Advice = advice;
}
