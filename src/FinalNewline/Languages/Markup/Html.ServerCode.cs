using FinalNewline.Languages.DotNet;
using FinalNewline.Text;

namespace FinalNewline.Languages.Markup;

// Razor and Web Forms, as far as their code could hide where a tag or a value ends.
internal sealed partial class Html
{
    // The values that the server's code gets as strings. Unlike a browser, it sees their endings as they are.
    private readonly SpanSet _parameters = new();

    // By a tag's spelling: where its next closing tag is, or -1.
    private readonly Dictionary<string, int> _closers = [];

    private bool _isInComponent;

    private SyntaxMap ReadWithServerCode()
    {
        Scan();
        if (OpenPres > 0)
        {
            Map.MarkUnsure(_preStart, unclosedElement: _preName);
        }

        Map.KeptEndings = RazorStrings.Find(Text);
        Map.Literals.Add(Map.KeptEndings);
        Map.KeptEndings.Add(_parameters);
        Map.Comments.Add(BlockComments.Find(Text, lineComments: "//").Comments);
        return Map;
    }

    // A regular expression's (?<title>...) is no tag. Nor is the argument in List<Title>, unless a closing tag says otherwise.
    private bool IsServerCode(int tagStart, string spelling)
    {
        if (tagStart - Text.Start >= 2 && Text.Has(tagStart - 2, "(?"))
        {
            return true;
        }

        if (tagStart == Text.Start || !IsWordCharacter(Text.Bytes[tagStart - 1]) || !char.IsUpper(spelling[0]))
        {
            return false;
        }

        if (!_closers.TryGetValue(spelling, out var closer) || (closer >= 0 && closer < tagStart))
        {
            closer = Text.IndexOf("</" + spelling, tagStart, Text.End);
            _closers[spelling] = closer;
        }

        return closer < 0;
    }

    // In C#, in a list of classes and in a style, an ending is only a space.
    private bool IsParameter(string attribute, int valueStart)
    {
        var isCode = attribute.StartsWith("@", StringComparison.Ordinal) || Text.Has(valueStart + 1, "@(");
        var reachesServer = _isInComponent || attribute.StartsWith("asp-", StringComparison.Ordinal);
        return reachesServer && !isCode && attribute.ToLowerInvariant() is not ("class" or "style");
    }

    private Token? TakeServerBlock()
    {
        if (Take("@*"))
        {
            return TakeThrough("*@", Token.Comment);
        }

        if (Take("<%--"))
        {
            return TakeThrough("--%>", Token.Comment);
        }

        if (Take("<%"))
        {
            return TakeThrough("%>", Token.Code);
        }

        if (Take("@@"))
        {
            return Token.Code;
        }

        return null;
    }

    // As in @Url.Action("a", "b") and @(a > b ? "c" : "d"), but not in an e-mail address.
    private bool TakeServerExpression()
    {
        var start = Offset;
        if (TakeServerBlock() is { } block)
        {
            Note(start, block);
            return true;
        }

        if (Peek() != '@' || (IsWordCharacter(Peek(-1)) && Peek(1) != '('))
        {
            return false;
        }

        Offset++;
        for (var depth = 0; depth > 0 ? Offset < Text.End : IsWordCharacter(Peek()) || Peek() is '(' or '[' or '.' or '?' or '!';)
        {
            if (Peek() is '"' or '\'')
            {
                var isVerbatim = Peek(-1) == '@';
                TakeQuoted(hasEscapes: !isVerbatim, spansLines: isVerbatim);
            }
            else
            {
                depth += (char)Text.Bytes[Offset++] switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
            }
        }

        return true;
    }

    // Markup inside a C# string can leave a quote open.
    // The supposed value then runs on until it swallows real data or a real opening quote.
    private Token TakeServerValue()
    {
        var start = Offset;
        var quote = Text.Bytes[Offset++];
        while (Peek() != quote && Offset < Text.End)
        {
            if (!TakeServerExpression())
            {
                Offset++;
            }
        }

        if (Offset == Text.End)
        {
            return Token.Broken;
        }

        var value = new TextFile(Text, start, ++Offset);
        var isRunaway = value.FindLineBreak(start) >= 0
            && (Peek(-2) == '=' || Array.Exists(["<pre", "<textarea", "<script"], tag => value.IndexOf(tag, start, Offset) >= 0));
        return isRunaway ? Token.Broken : Token.Literal;
    }
}
