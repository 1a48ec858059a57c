using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline;

/// <summary>One line of a report: all the places in a file that break one rule, or a problem with a file or the configuration.</summary>
public sealed class WhitespaceFinding
{
    internal WhitespaceFinding(Diagnostic diagnostic)
    {
        Code = diagnostic.Code;
        Severity = diagnostic.Severity;
        Path = diagnostic.Path;
        Message = diagnostic.Message;
        Line = diagnostic.Position.Line;
        Column = diagnostic.Position.Column;
        var finding = (diagnostic as ReportedFinding)?.Finding;
        Count = finding?.Count ?? 1;
        SafeFixCount = finding?.SafeFixes ?? 0;
        UnsafeFixCount = finding?.UnsafeFixes ?? 0;
    }

    /// <summary>Gets its code, such as <c>FNL004</c>.</summary>
    public string Code { get; }

    /// <summary>Gets the severity.</summary>
    public Severity Severity { get; }

    /// <summary>Gets the full path of its file, or null if it is about the whole run.</summary>
    public string? Path { get; }

    /// <summary>Gets the line of the first place, counted from 1, or 0 if it has no place.</summary>
    public int Line { get; }

    /// <summary>Gets the column of the first place, counted from 1 in UTF-16 units, or 0 if it has no place.</summary>
    public int Column { get; }

    /// <summary>Gets the tool's message. Its words may change between releases.</summary>
    public string Message { get; }

    /// <summary>Gets the number of places.</summary>
    public int Count { get; }

    /// <summary>Gets how many of them any fix repairs.</summary>
    public int SafeFixCount { get; }

    /// <summary>Gets how many of them only an unsafe fix repairs.</summary>
    public int UnsafeFixCount { get; }

    /// <summary>Formats the finding as a compiler would.</summary>
    /// <returns>One line, with control characters spelled out.</returns>
    public override string ToString()
    {
        var place = Line > 0 ? $"({Line},{Column})" : "";
        return Prose.Printable($"{Path ?? "finalnewline"}{place}: {Severity.ToString().ToLowerInvariant()} {Code}: {Message}");
    }
}
