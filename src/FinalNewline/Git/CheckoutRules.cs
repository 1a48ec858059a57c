using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>Which ending a checkout writes, from the attributes and settings that gitattributes(5) describes. No Git command prints it.</summary>
internal sealed class CheckoutRules(GitConfig config)
{
    private readonly LineEnding _autoCrlf = config["core.autocrlf"]?.ToLowerInvariant() switch
    {
        null or "false" or "no" or "off" or "0" or "" => LineEnding.None,
        "input" => LineEnding.Lf,
        _ => LineEnding.CrLf,
    };

    private readonly LineEnding _textEnding =
        Parse(config["core.eol"]?.ToLowerInvariant()) is not LineEnding.None and var eol ? eol : Paths.IsWindows ? LineEnding.CrLf : LineEnding.Lf;

    public static LineEnding Parse(string? value) => value == "lf" ? LineEnding.Lf : value == "crlf" ? LineEnding.CrLf : LineEnding.None;

    /// <summary>None where Git leaves the endings alone. To Git, UTF-16 is no text unless it has a <c>working-tree-encoding</c>.</summary>
    public LineEnding EndingOf(Attributes attributes, bool isWide) =>
        attributes.KeepsEndings || (isWide && attributes.WorkingTreeEncoding is null) ? LineEnding.None
        : attributes.Eol != LineEnding.None ? attributes.Eol
        : _autoCrlf != LineEnding.None ? _autoCrlf
        : attributes.IsText || attributes.IsAuto ? _textEnding
        : LineEnding.None;
}
