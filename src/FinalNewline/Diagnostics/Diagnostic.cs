using FinalNewline.Text;

namespace FinalNewline.Diagnostics;

/// <summary>One line of a report. Without a path it is about the whole run; with a default position, about the whole file.</summary>
internal class Diagnostic(string code, Severity severity, string? path, Position position, string message)
{
    public readonly string Code = code;
    public readonly Severity Severity = severity;
    public readonly string? Path = path;
    public readonly Position Position = position;
    public readonly string Message = message;
}
