using FinalNewline.Text;

namespace FinalNewline.Diagnostics;

/// <summary>One line of a report. Without a path it is about the whole run. With a default position it is about the whole file.</summary>
internal class Diagnostic(string code, Severity severity, string? path, Position position, string message)
{
    public readonly string Code = code;
    public readonly string? Path = path;
    public readonly Position Position = position;
    public readonly string Message = message;

    /// <summary>Creates a diagnostic with the default severity of its code.</summary>
    public Diagnostic(string code, string? path, string message, Position position = default)
        : this(code, CodeTable.Of(code).DefaultSeverity, path, position, message)
    {
    }

    public Severity Severity { get; private set; } = severity;

    public virtual bool IgnoresNoWarn => Has(CodeTraits.IgnoresNoWarn);

    public bool Has(CodeTraits trait) => CodeTable.Of(Code).Has(trait);

    /// <summary>Returns the diagnostic as <c>-warnaserror</c> reports it.</summary>
    public Diagnostic Promoted()
    {
        if (Severity != Severity.Warning || Has(CodeTraits.NeverPromoted))
        {
            return this;
        }

        var error = (Diagnostic)MemberwiseClone();
        error.Severity = Severity.Error;
        return error;
    }
}
