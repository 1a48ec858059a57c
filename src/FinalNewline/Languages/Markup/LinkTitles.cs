using FinalNewline.Text;

namespace FinalNewline.Languages.Markup;

/// <summary>
/// Finds the titles of a paragraph's links and link definitions, as in <c>[a](/u "title")</c> and <c>[a]: /u (title)</c>.
/// </summary>
internal sealed class LinkTitles(TextFile paragraph) : Scanner(paragraph)
{
    // Once a closer has been searched for in vain, no later title has one.
    private string _missingClosers = "";

    protected override Token Next()
    {
        if (Take("](") || Take("]:"))
        {
            PassGap();
            PassDestination();
            PassGap();
            ScanTitle();
        }
        else
        {
            Offset++;
        }

        return Token.Code;
    }

    // After a line's end, the markers of a block quote belong to the gap.
    private void PassGap()
    {
        var isAtLineStart = false;
        while (Peek() is >= 0 and <= ' ' || (isAtLineStart && Peek() == '>'))
        {
            isAtLineStart |= IsAtLineBreak;
            Offset++;
        }
    }

    private void PassDestination()
    {
        var isInAngles = Peek() == '<';
        while (Peek() > ' ' || (isInAngles && TextFile.IsSpace(Peek())))
        {
            if (Text.Has(Offset, "](") || Text.Has(Offset, "]:"))
            {
                return;
            }

            isInAngles &= Peek() != '>';
            Offset++;
        }
    }

    // The scan goes on inside the title, since it may prove to be none and to contain a real link.
    private void ScanTitle()
    {
        var closer = Peek() == '(' ? ')' : (char)Peek();
        if (Peek() is not ('"' or '\'' or '(') || _missingClosers.IndexOf(closer) >= 0)
        {
            return;
        }

        var end = Offset + 1;
        while (end < Text.End && Text.Bytes[end] != closer && !(closer == ')' && Text.Bytes[end] == '('))
        {
            end += Text.Bytes[end] == '\\' ? 2 : 1;
        }

        if (end < Text.End)
        {
            Map.Literals.Add(Offset, end);
        }
        else
        {
            _missingClosers += closer;
        }
    }
}
