using FinalNewline.Text;

namespace FinalNewline.Languages.Markup;

// Razor and Web Forms, as far as their code could hide where a tag or a value ends.
internal sealed partial class Html
{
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
