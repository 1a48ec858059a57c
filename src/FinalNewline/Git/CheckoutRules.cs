using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>Which ending a checkout writes, as gitattributes(5) describes it. No Git command prints that.</summary>
internal sealed class CheckoutRules(GitConfig config)
{
    private readonly LineEnding _autoCrlf = config["core.autocrlf"]?.ToLowerInvariant() switch
    {
        null or "false" or "no" or "off" or "0" or "" => LineEnding.None,
        "input" => LineEnding.Lf,
        _ => LineEnding.CrLf,
    };

    private readonly LineEnding _coreEol = Parse(config["core.eol"]?.ToLowerInvariant());

    public static LineEnding Parse(string? value) => value switch
    {
        "lf" => LineEnding.Lf,
        "crlf" => LineEnding.CrLf,
        _ => LineEnding.None,
    };

    /// <summary>Returns None where Git leaves the endings alone.</summary>
    public LineEnding EndingOf(Attributes attributes)
    {
        if (attributes.KeepsEndings)
        {
            return LineEnding.None;
        }

        if (attributes.Eol != LineEnding.None)
        {
            return attributes.Eol;
        }

        if (_autoCrlf != LineEnding.None || !(attributes.IsText || attributes.IsAuto))
        {
            return _autoCrlf;
        }

        var native = Paths.IsWindows ? LineEnding.CrLf : LineEnding.Lf;
        return _coreEol == LineEnding.None ? native : _coreEol;
    }
}
