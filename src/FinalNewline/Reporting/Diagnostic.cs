using FinalNewline.Checking;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>One line of a report. Without a path it is about the whole run; with a default position, about the whole file.</summary>
internal sealed class Diagnostic(string code, Severity severity, string? path, Position position, string message, Finding? finding = null)
{
    public readonly string Code = code;
    public readonly Severity Severity = severity;
    public readonly string? Path = path;
    public readonly Position Position = position;
    public readonly string Message = message;
    public readonly Finding? Finding = finding;
}
