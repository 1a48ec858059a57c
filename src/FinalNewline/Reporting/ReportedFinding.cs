using FinalNewline.Analysis;
using FinalNewline.Diagnostics;

namespace FinalNewline.Reporting;

/// <summary>The diagnostic of a rule. Other diagnostics are about the configuration or about access to a file.</summary>
internal sealed class ReportedFinding(string path, Finding finding, string fault, string statement, string? advice)
    : Diagnostic(finding.Rule.Code, finding.Severity, path, finding.Position, advice is null ? statement : $"{statement} {advice}")
{
    public readonly Finding Finding = finding;

    /// <summary>Only what is wrong and which line asks for it. A long list of findings says no more than this.</summary>
    public readonly string Fault = fault;

    /// <summary>The two halves of the message, for a format that says a shared advice only once.</summary>
    public readonly string Statement = statement;

    public readonly string? Advice = advice;
}
