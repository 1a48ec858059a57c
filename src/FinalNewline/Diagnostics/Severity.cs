namespace FinalNewline;

/// <summary>How much a finding weighs, as <c>dotnet_diagnostic.CODE.severity</c> sets it.</summary>
public enum Severity
{
    /// <summary>It is not reported.</summary>
    None,

    /// <summary>It is reported as a message.</summary>
    Suggestion,

    /// <summary>It is reported and fails nothing.</summary>
    Warning,

    /// <summary>It fails the check.</summary>
    Error,
}
