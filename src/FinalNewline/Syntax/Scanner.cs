using FinalNewline.Text;

namespace FinalNewline.Syntax;

/// <summary>The part of lexing that C#, VB and F# share. It only moves forward, so its time is linear whatever the input.</summary>
internal abstract class Scanner(TextFile text)
{
    protected const int EndOfFile = -1;
    protected const int LongestEscape = 10;

    // Literals nest through holes. Deeper than this is not code that anyone wrote, and would cost stack.
    private const int MostNesting = 100;

    protected readonly TextFile Text = text;
    protected int Offset = text.Start;

    private int _nesting;
    private int _openConditions;

    protected enum Token
    {
        Code,
        Literal,
        Comment,
        Broken,
    }

    [Flags]
    protected enum Quoting
    {
        None = 0,
        Backslashes = 1,
        DoubledQuotes = 2,
        SingleLine = 4,
        Holes = 8,
    }

    /// <summary>Whether a colon here ends a hole's expression and starts its format.</summary>
    protected virtual bool IsFormatStart => Peek() == ':';

    /// <summary>The number of bytes of the quotation mark here, or 0.</summary>
    protected virtual int QuoteSize => Peek() == '"' ? 1 : 0;

    /// <summary>C# and VB also end a line, and so a comment, at NEL and at the Unicode line and paragraph separators.</summary>
    protected virtual bool IsAtLineBreak => TextFile.IsLineBreak(Peek()) || (Peek() is 0xC2 or 0xE2 && PeekCharacter() is 0x85 or 0x2028 or 0x2029);

    public SyntaxMap Scan()
    {
        var map = new SyntaxMap();
        while (Offset < Text.End)
        {
            var start = Offset;
            var token = Next();
            if (token == Token.Broken || (token != Token.Code && _openConditions > 0 && HidesDirective(start)))
            {
                map.DoubtAt = map.IsSure ? start : map.DoubtAt;
            }
            else if (token != Token.Code)
            {
                (token == Token.Literal ? map.Literals : map.Comments).Add(start, Offset);
            }
        }

        return map;
    }

    protected static bool IsWordCharacter(int c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_';

    /// <summary>Passes at least one byte. A bracket is a token of its own.</summary>
    protected abstract Token Next();

    protected virtual void BeginHole()
    {
    }

    protected int Peek(int ahead = 0) => Offset + ahead < Text.End ? Text.Bytes[Offset + ahead] : EndOfFile;

    protected int PeekCharacter()
    {
        var offset = Offset;
        return offset < Text.End ? Text.Read(ref offset) : EndOfFile;
    }

    protected bool Take(string ascii)
    {
        var isHere = Text.Has(Offset, ascii);
        Offset += isHere ? ascii.Length : 0;
        return isHere;
    }

    protected int TakeRun(char c)
    {
        var start = Offset;
        while (Peek() == c)
        {
            Offset++;
        }

        return Offset - start;
    }

    protected bool TakeThrough(string closer)
    {
        var at = Text.IndexOf(closer, Offset, Text.End);
        Offset = at < 0 ? Text.End : at + closer.Length;
        return at >= 0;
    }

    /// <summary>For a quoted or bracketed name, which cannot run over a line's end.</summary>
    protected Token TakeThroughOnLine(string closer)
    {
        for (; Offset < Text.End && !IsAtLineBreak; Offset++)
        {
            if (Take(closer))
            {
                return Token.Code;
            }
        }

        return Token.Broken;
    }

    /// <summary>Takes the <c>@</c> and the dollars of C# and F#, in either order, and returns whether a quote follows.</summary>
    protected bool TakeStringPrefix(out bool isVerbatim, out int dollars)
    {
        isVerbatim = Take("@");
        dollars = TakeRun('$');
        isVerbatim = isVerbatim || Take("@");
        return Peek() == '"';
    }

    protected Token TakeRestOfLine(Token token)
    {
        while (Offset < Text.End && !IsAtLineBreak)
        {
            Offset++;
        }

        return token;
    }

    protected int SkipSpaces(int offset)
    {
        while (offset < Text.End && TextFile.IsSpace(Text.Bytes[offset]))
        {
            offset++;
        }

        return offset;
    }

    protected bool IsFirstOnLine(int offset)
    {
        while (offset > Text.Start && TextFile.IsSpace(Text.Bytes[offset - 1]))
        {
            offset--;
        }

        return offset == Text.Start || TextFile.IsLineBreak(Text.Bytes[offset - 1]);
    }

    protected Token TakeDirective()
    {
        var name = DirectiveAt(Offset);
        _openConditions += name == "if" ? 1 : name == "endif" && _openConditions > 0 ? -1 : 0;
        return TakeRestOfLine(Token.Code);
    }

    /// <summary>From the opening quote through the closing one.</summary>
    protected Token TakeString(Quoting quoting)
    {
        Offset += QuoteSize;
        while (Offset < Text.End && !((quoting & Quoting.SingleLine) != 0 && IsAtLineBreak))
        {
            if (QuoteSize > 0)
            {
                Offset += QuoteSize;
                if ((quoting & Quoting.DoubledQuotes) == 0 || QuoteSize == 0)
                {
                    return Token.Literal;
                }

                Offset += QuoteSize;
            }
            else if ((quoting & Quoting.Holes) != 0 && Peek() == '{')
            {
                if (TakeRun('{') % 2 == 1 && !TakeHole())
                {
                    break;
                }
            }
            else
            {
                Offset += (quoting & Quoting.Backslashes) != 0 && Peek() == '\\' && Peek(1) is '\\' or '"' ? 2 : 1;
            }
        }

        return Token.Broken;
    }

    /// <summary>From after the opening brace through the closing one.</summary>
    protected bool TakeHole() => Nested(() =>
    {
        BeginHole();
        var depth = 0;
        while (depth > 0 || (Peek() != '}' && !IsFormatStart))
        {
            var start = Offset;
            if (Offset == Text.End || Next() == Token.Broken)
            {
                return false;
            }

            depth += Offset != start + 1 ? 0 : (char)Text.Bytes[start] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
        }

        while (Peek() is not ('}' or EndOfFile) && QuoteSize == 0)
        {
            Offset++;
        }

        return Take("}");
    });

    protected bool Nested(Func<bool> scan)
    {
        var isClosed = ++_nesting <= MostNesting && scan();
        _nesting--;
        return isClosed;
    }

    // Which #if branch is compiled is unknown, so all are scanned as code. That agrees with the compiler unless a token
    // runs over a line that would be a directive if the branch were inactive.
    private bool HidesDirective(int start)
    {
        for (var hash = Text.IndexOf("#", start, Offset); hash >= 0; hash = Text.IndexOf("#", hash + 1, Offset))
        {
            if (IsFirstOnLine(hash) && DirectiveAt(hash) is "if" or "elif" or "else" or "elseif" or "endif")
            {
                return true;
            }
        }

        return false;
    }

    private string DirectiveAt(int hash)
    {
        var name = WordAt(SkipSpaces(hash + 1), out var end);
        return name == "end" ? name + WordAt(SkipSpaces(end), out _) : name;
    }

    private string WordAt(int start, out int end)
    {
        for (end = start; end < Text.End && IsWordCharacter(Text.Bytes[end]);)
        {
            end++;
        }

        return Text.GetString(start, end).ToLowerInvariant();
    }
}
