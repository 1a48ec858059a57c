using FinalNewline.Text;

namespace FinalNewline.Languages.DotNet;

internal sealed partial class VisualBasicScanner
{
    /// <summary>Scans one element, comment, instruction or CDATA section, or a whole document.</summary>
    private bool ScanXml()
    {
        var isDocument = Text.Has(Offset, "<?xml") && Peek(5) is ' ' or '\t' or '\r' or '\n';
        var needsRoot = isDocument;
        var depth = 0;
        do
        {
            needsRoot &= Peek() != '<' || Peek(1) is '?' or '!';
            if (Offset == Text.End || !ScanXmlPiece(ref depth))
            {
                return false;
            }
        }
        while (depth > 0 || needsRoot || (isDocument && SkipToDocumentTrailer()));

        return depth == 0;
    }

    private bool ScanXmlPiece(ref int depth)
    {
        if (Peek() != '<')
        {
            Offset++;
            return true;
        }

        if (Take("</"))
        {
            depth--;
            return ScanThrough(">");
        }

        if (Take("<%="))
        {
            return ScanEmbeddedExpression();
        }

        if (Take("<!--"))
        {
            return ScanThrough("-->");
        }

        if (Take("<![CDATA["))
        {
            return ScanThrough("]]>");
        }

        if (Take("<?"))
        {
            return ScanThrough("?>");
        }

        return ScanStartTag(ref depth);
    }

    private bool ScanStartTag(ref int depth)
    {
        Offset++;
        while (!Take("/>"))
        {
            if (Take(">"))
            {
                depth++;
                break;
            }

            var isValid = Peek() switch
            {
                '<' when Take("<%=") => ScanEmbeddedExpression(),
                '"' or '\'' => ScanQuoted(hasEscapes: false) == Token.Literal,
                EndOfFile => false,
                _ => (char)Text.Bytes[Offset++] is not ('<' or '(' or ')'),
            };
            if (!isValid)
            {
                return false;
            }
        }

        return true;
    }

    private bool ScanEmbeddedExpression() => Nested(() =>
    {
        _context.AfterOperator();
        while (!Take("%>"))
        {
            if (Offset == Text.End || Next() == Token.Broken)
            {
                return false;
            }
        }

        return true;
    });

    // Comments and instructions after the root element still belong to the document.
    private bool SkipToDocumentTrailer()
    {
        var next = Offset;
        while (next < Text.End && (TextFile.IsSpace(Text.Bytes[next]) || TextFile.IsLineBreak(Text.Bytes[next])))
        {
            next++;
        }

        var hasTrailer = Text.Has(next, "<!--") || Text.Has(next, "<?");
        Offset = hasTrailer ? next : Offset;
        return hasTrailer;
    }
}
