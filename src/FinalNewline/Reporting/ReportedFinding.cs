using FinalNewline.Analysis;
using FinalNewline.Diagnostics;

namespace FinalNewline.Reporting;

/// <summary>The diagnostic of a rule, as against one about the configuration or about access to a file.</summary>
internal sealed class ReportedFinding(string path, Finding finding, string message)
    : Diagnostic(finding.Rule.Code, finding.Severity, path, finding.Position, message)
{
    public readonly Finding Finding = finding;
}
