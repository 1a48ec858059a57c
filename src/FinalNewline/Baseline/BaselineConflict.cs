using FinalNewline.Diagnostics;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>FNL907 for a merge conflict. A report adds the command that resolves it, which depends on the front end.</summary>
internal sealed class BaselineConflict(string path, int line, string message)
    : Diagnostic(Codes.InvalidBaseline, path, message, new Position(line, 1));
