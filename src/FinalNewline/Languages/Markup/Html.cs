using FinalNewline.Text;

namespace FinalNewline.Languages.Markup;

/// <summary>
/// HTML, alone or with the server's code in it. A browser folds all whitespace but that of a few elements and of attribute values.
/// </summary>
internal sealed partial class Html(TextFile text, bool hasServerCode = false) : Scanner(text)
{
    public static readonly Language[] Languages =
    [
        new("html", ".html .htm .hta")
        {
            Scanner = text => new Html(text).Read(openPres: 0),
            Indentation = IndentRole.Layout,
            Continuations = "",
            MayEndInData = true,
            Endings = EndingRules.AllReadAsLf,
            Encodings = new() { TakesBom = true, AssumesCodePage = true, Declaration = "(?i)<meta[^<>]+charset\\s*=\\s*[\"']?([-\\w]+)" },
        },
        WithServerCode("razor", ".razor .cshtml .vbhtml", EncodingRules.TakesMark),
        WithServerCode("webforms", ".aspx .ascx .master .asax .ashx .asmx .skin", new() { TakesBom = true, AssumesCodePage = true }),
    ];

    private int _preStart = text.Start;
    private string _preName = "pre";

    public int OpenPres { get; private set; }

    /// <summary>A part of a Markdown file may start inside a <c>pre</c>.</summary>
    public SyntaxMap Read(int openPres)
    {
        OpenPres = openPres;
        Scan();
        Map.EndsInData = OpenPres > 0;
        Map.Literals.Add(Map.EndsInData ? _preStart : Text.End, Text.End);
        return Map;
    }

    protected override Token Next()
    {
        if (hasServerCode && TakeServerBlock() is { } block)
        {
            return block;
        }

        if (Take("<!-->") || Take("<!--->"))
        {
            return Token.Comment;
        }

        if (Text.Has(Offset, "<!--"))
        {
            return TakeComment();
        }

        if (Take("<![CDATA["))
        {
            return TakeThrough("]]>", Token.Literal);
        }

        if (Peek() == '<' && (Peek(Peek(1) == '/' ? 2 : 1) | 0x20) is >= 'a' and <= 'z')
        {
            return TakeTag();
        }

        do
        {
            Offset++;
        }
        while (Peek() is not ('<' or '@' or EndOfFile));
        return Token.Code;
    }

    private static Language WithServerCode(string name, string files, EncodingRules encodings) => new(name, files)
    {
        Scanner = text => new Html(text, hasServerCode: true).ReadWithServerCode(),
        Indentation = IndentRole.Layout,
        Continuations = "",
        Encodings = encodings,
    };

    // In the server's code, "<!--" is a string, and the supposed comment would hide the lines after it.
    private Token TakeComment()
    {
        var start = Offset;
        var mayBeString = hasServerCode && start > Text.Start && Peek(-1) == '"';
        Take("<!--");
        var token = TakeThrough("-->", Token.Comment);
        return mayBeString && Text.IndexOf("\n", start, Offset) >= 0 ? Token.Broken : token;
    }

    private Token TakeTag()
    {
        var start = Offset++;
        var isClosing = Take("/");
        var nameStart = Offset;
        TakeUntilSpaceOr(hasServerCode ? "/<>" : "/>");
        var spelling = Spelling(nameStart, Offset);
        var name = spelling.ToLowerInvariant();
        var isPre = name is "pre" or "listing" or "plaintext" or "asp:textbox";
        var hasRawText = name is "script" or "style" or "textarea" or "xmp" or "title";
        if (hasServerCode && !isClosing && (isPre || hasRawText) && IsServerCode(start, spelling))
        {
            return Token.Code;
        }

        _isInComponent = char.IsUpper(spelling[0]) || spelling.Contains(":");
        if (!TakeAttributes())
        {
            // In the server's code, a < b is no tag.
            return hasServerCode ? Token.Code : Token.Broken;
        }

        var isOpening = !isClosing && !(hasServerCode && Peek(-2) == '/');
        if (isPre)
        {
            _preName = OpenPres == 0 ? spelling : _preName;
            var closed = isClosing && OpenPres > 0 ? 1 : 0;
            CountPre(start, isOpening ? 1 : -closed);
        }

        return isOpening && hasRawText ? TakeRawText(name, start) : Token.Code;
    }

    private void CountPre(int tagStart, int change)
    {
        _preStart = OpenPres == 0 ? Offset : _preStart;
        OpenPres += change;
        if (change < 0 && OpenPres == 0)
        {
            // Through the closing tag, so that the indentation before it counts.
            Map.Literals.Add(Math.Min(_preStart, tagStart), Offset);
        }
    }

    private bool TakeAttributes()
    {
        while (Offset < Text.End)
        {
            if (hasServerCode && TakeServerExpression())
            {
                continue;
            }

            if (hasServerCode && Peek() == '<')
            {
                return false;
            }

            switch ((char)Text.Bytes[Offset++])
            {
                case '>':
                    return true;
                case '=':
                    TakeValue();
                    break;
            }
        }

        return false;
    }

    private void TakeValue()
    {
        var equalsSign = Offset - 1;
        while (Peek() is >= 0 and <= ' ')
        {
            Offset++;
        }

        var start = Offset;
        if (Peek() is '"' or '\'')
        {
            Note(start, hasServerCode ? TakeServerValue() : TakeQuoted(hasEscapes: false));
            if (hasServerCode && IsParameter(NameBefore(equalsSign), start))
            {
                _parameters.Add(start, Offset);
            }
        }
        else
        {
            TakeUntilSpaceOr(hasServerCode ? "<>@" : ">");
        }
    }

    // Tags and comments mean nothing in these elements.
    private Token TakeRawText(string name, int tagStart)
    {
        var start = Offset;
        var end = start - 1;
        do
        {
            end = Text.IndexOf("</", end + 1, Text.End);
        }
        while (end >= 0 && !(Text.HasInAnyCase(end + 2, name) && !IsWordCharacter(Peek(end + 2 + name.Length - Offset))));

        Offset = end < 0 ? Text.End : end;
        if (name is "script" or "style")
        {
            EmbeddedCode.AddTo(Map, name, tag: Text.GetString(tagStart, start), new TextFile(Text, start, Offset));
        }
        else if (name != "title")
        {
            Note(start, Token.Literal);
        }

        if (end < 0)
        {
            Map.MarkUnsure(tagStart, unclosedElement: name);
        }

        return Token.Code;
    }
}
