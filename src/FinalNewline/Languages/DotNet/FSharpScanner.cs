using FinalNewline.Text;

namespace FinalNewline.Languages.DotNet;

internal sealed class FSharpScanner(TextFile text) : DotNetScanner(text)
{
    private const string TripleQuote = "\"\"\"";
    private const string OperatorCharacters = "!%&*+-./<=>@^|~?";

    protected override bool IsFormatStart => false;

    protected override bool IsAtLineBreak => TextFile.IsLineBreak(Peek());

    protected override Token Next()
    {
        switch (Peek())
        {
            case '/' when Peek(1) == '/':
                return TakeLineComment();
            case '(' when Peek(1) == '*':
                return Take("(*)") ? Token.Code : TakeComment();
            case '`' when Take("``"):
                return TakeThroughOnLine("``");
            case '#' when IsFirstOnLine(Offset) && (Text.Has(Offset, "#if") || Text.Has(Offset, "#endif") || Text.Has(Offset, "#!")):
                return TakeDirective();
            case '\'' when TakeCharacter():
                return Token.Literal;
            case '"' or '@' or '$':
                return TakePrefixedString();

            // F# does not end a line here, and everything else in this program does.
            case '\r' when Peek(1) != '\n':
                Offset++;
                return Token.Broken;
            case var c when IsWordCharacter(c) || c >= 0x80:
                while (IsWordCharacter(Peek()) || Peek() is '\'' or >= 0x80)
                {
                    Offset++;
                }

                return Token.Code;
            default:
                Offset++;
                return Token.Code;
        }
    }

    private bool FollowsOperator => Offset > Text.Start && OperatorCharacters.IndexOf((char)Peek(-1)) >= 0;

    // In <//> the slashes are part of an operator. That matters only if the rest of the line could open something.
    private Token TakeLineComment()
    {
        var start = Offset;
        var mayBeOperator = FollowsOperator;
        TakeRestOfLine(Token.Comment);
        var isInDoubt = mayBeOperator && (Text.IndexOf("\"", start, Offset) >= 0 || Text.IndexOf("(*", start, Offset) >= 0);
        return isInDoubt ? Token.Broken : Token.Comment;
    }

    // Comments nest, and the compiler lexes the strings inside them: (* "*)" *) is one comment.
    private Token TakeComment()
    {
        var depth = 0;
        while (Offset < Text.End)
        {
            if (Take("(*)") || (Peek() == '\'' && TakeCharacter()))
            {
                continue;
            }

            if (Take("(*"))
            {
                depth++;
            }
            else if (Take("*)"))
            {
                if (--depth == 0)
                {
                    return Token.Comment;
                }
            }
            else if (Peek() == '"' || (Peek(1) == '"' && Peek() == '@'))
            {
                TakeBody(isVerbatim: Take("@"), dollars: 0);
            }
            else
            {
                Offset++;
            }
        }

        return Token.Broken;
    }

    // An apostrophe that opens no character belongs to a type variable, as in 'T.
    private bool TakeCharacter()
    {
        var end = Offset + 1;
        if (Peek(1) == '\\')
        {
            end += 2;
            while (end < Text.End && end - Offset <= LongestEscape && IsWordCharacter(Text.Bytes[end]))
            {
                end++;
            }
        }
        else if (Peek(1) is not (EndOfFile or '\n' or '\r'))
        {
            Text.Read(ref end);
        }

        var isCharacter = end > Offset + 1 && Text.Has(end, "'");
        Offset = isCharacter ? end + 1 : Offset;
        return isCharacter;
    }

    private Token TakePrefixedString()
    {
        var start = Offset;
        var mayEndOperator = Peek() == '@' && FollowsOperator;
        if (!TakeStringPrefix(out var isVerbatim, out var dollars))
        {
            return Token.Code;
        }

        // In a=@"b" the @ may belong to the operator. That matters only where the two kinds of string end at different quotes.
        var token = TakeBody(isVerbatim, dollars);
        return mayEndOperator && Text.IndexOf("\\\"", start, Offset) >= 0 ? Token.Broken : token;
    }

    private Token TakeBody(bool isVerbatim, int dollars)
    {
        if (isVerbatim || !Take(TripleQuote))
        {
            var escapes = isVerbatim ? Quoting.DoubledQuotes : Quoting.Backslashes;
            return TakeString(dollars > 0 ? escapes | Quoting.Holes : escapes);
        }

        while (Offset < Text.End)
        {
            if (Take(TripleQuote))
            {
                return Token.Literal;
            }

            var braces = dollars > 0 ? TakeRun('{') : 0;
            if (braces == 0)
            {
                Offset++;
            }
            else if ((dollars == 1 ? braces % 2 == 1 : braces >= dollars) && !TakeHole())
            {
                break;
            }
        }

        return Token.Broken;
    }
}
