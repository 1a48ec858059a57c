using FinalNewline.Diagnostics;

namespace FinalNewline.Tool;

/// <summary>Ends the run with one line and <see cref="ExitCode.CouldNotRun"/>.</summary>
internal sealed class UsageException(string message, string code = Codes.InvalidOption) : Exception(message)
{
    public string Code { get; } = code;
}
