using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Git;

/// <summary>Which ending a checkout writes, from the attributes and settings that gitattributes(5) describes. No Git command prints it.</summary>
internal sealed class CheckoutRules
{
    private readonly LineEnding _autoCrlf;
    private readonly LineEnding _textEnding = Paths.IsWindows ? LineEnding.CrLf : LineEnding.Lf;

    public CheckoutRules(GitProgram git)
    {
        var native = _textEnding;

        // "name LF value", or the name alone for true. The last of a name counts.
        var entries = new List<string>();
        git.ReadFields("config -z --get-regexp ^core[.](autocrlf|eol)$", entries.Add);
        foreach (var entry in entries)
        {
            var parts = entry.ToLowerInvariant().Split('\n');
            var value = parts.Length > 1 ? parts[1] : "true";
            if (parts[0] == "core.eol")
            {
                _textEnding = Parse(value) ?? native;
            }
            else
            {
                _autoCrlf = value == "input" ? LineEnding.Lf : value is "false" or "no" or "off" or "0" or "" ? LineEnding.None : LineEnding.CrLf;
            }
        }
    }

    public LineEnding EndingOf(string text, string eol) =>
        text == "unset" ? LineEnding.None
        : Parse(eol) ?? (_autoCrlf != LineEnding.None ? _autoCrlf : text is "set" or "auto" ? _textEnding : LineEnding.None);

    private static LineEnding? Parse(string value) => value == "lf" ? LineEnding.Lf : value == "crlf" ? LineEnding.CrLf : null;
}
