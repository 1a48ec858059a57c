namespace FinalNewline.Diagnostics;

internal enum Severity
{
    None,
    Suggestion,
    Warning,
    Error,
}
