namespace FinalNewline.Reporting;

internal enum Severity
{
    None,
    Suggestion,
    Warning,
    Error,
}
