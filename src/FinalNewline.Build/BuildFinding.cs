using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline.Build;

/// <summary>A diagnostic about one file, with the shorter message that a long list of findings uses.</summary>
internal sealed class BuildFinding(Diagnostic diagnostic, string shortMessage)
    : Diagnostic(diagnostic.Code, diagnostic.Severity, diagnostic.Path, diagnostic.Position, diagnostic.Message)
{
    public readonly string ShortMessage = shortMessage;

    public static BuildFinding Of(Diagnostic diagnostic) => new(diagnostic, (diagnostic as ReportedFinding)?.Fault ?? diagnostic.Message);
}
