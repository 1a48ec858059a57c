namespace FinalNewline.Git;

/// <summary>What a file's Git attributes mean to us, by gitattributes(5).</summary>
internal sealed class Attributes
{
    public static readonly Attributes None = new();

    public static readonly string[] Names =
        ["binary", "text", "crlf", "eol", "whitespace", "working-tree-encoding", "linguist-generated", "linguist-vendored"];

    private bool _hasBinaryMacro;
    private string? _text;
    private string? _crlf;
    private LineEnding _eol;

    public bool IsBinary => _hasBinaryMacro && KeepsEndings;

    public bool IsGenerated { get; private set; }

    /// <summary><c>-whitespace</c>: Git is told that no whitespace is an error here.</summary>
    public bool AllowsAnyWhitespace { get; private set; }

    public string? WorkingTreeEncoding { get; private set; }

    /// <summary><c>-text</c>: Git is told never to convert it.</summary>
    public bool KeepsEndings => Text == "unset";

    /// <summary>Git converts it whatever it holds.</summary>
    public bool IsText => Text is "set" or "input" || (Text is null && _eol != LineEnding.None);

    public bool IsAuto => Text == "auto";

    /// <summary>No attribute affects the endings, so each machine's <c>core.autocrlf</c> decides.</summary>
    public bool LeaveEndingsOpen => Text is null && _eol == LineEnding.None;

    /// <summary>The ending that the attributes themselves prescribe, or None.</summary>
    public LineEnding Eol => Text switch
    {
        "unset" => LineEnding.None,
        "input" when _eol == LineEnding.None => LineEnding.Lf,
        _ => _eol,
    };

    // crlf is the old name of text.
    private string? Text => _text ?? _crlf;

    /// <summary>Sets a value in the form that <c>check-attr</c> prints.</summary>
    public Attributes With(string name, string value)
    {
        if (value == "unspecified")
        {
            return this;
        }

        var copy = (Attributes)MemberwiseClone();
        switch (name)
        {
            case "binary":
                copy._hasBinaryMacro = value == "set";
                break;
            case "text":
                copy._text = AsTextValue(value);
                break;
            case "crlf":
                copy._crlf = AsTextValue(value);
                break;
            case "eol":
                copy._eol = CheckoutRules.Parse(value);
                break;
            case "whitespace":
                copy.AllowsAnyWhitespace = value == "unset";
                break;
            case "working-tree-encoding":
                copy.WorkingTreeEncoding = value.ToLowerInvariant() is "set" or "unset" or "" or "utf-8" or "utf8" ? null : value;
                break;
            case "linguist-generated" or "linguist-vendored":
                copy.IsGenerated |= value is "set" or "true";
                break;
        }

        return copy;
    }

    private static string? AsTextValue(string value) => value is "set" or "unset" or "auto" or "input" ? value : null;
}
