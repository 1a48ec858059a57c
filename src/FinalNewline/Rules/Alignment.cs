using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>Distinguishes a line that was aligned on purpose from one whose indentation has the wrong size.</summary>
internal static class Alignment
{
    private static readonly string[] HangingOperators = ["|| ", "&& ", "?? ", "| ", "& ", "+ ", ", "];

    /// <summary>Whether a line has an indentation of its own: it is not blank, and does not go on with a literal or a comment.</summary>
    public static bool IsIndented(Document document, Line line)
    {
        var indentEnd = document.Text.IndentEnd(line);
        if (indentEnd >= line.End || document.Syntax.Continues(line.Start))
        {
            return false;
        }

        var isIndentData = indentEnd > line.Start && document.IsInLiteral(line.Start);
        return !isIndentData;
    }

    /// <summary>
    /// A line is aligned in three cases. It starts right under a token of the line above. Or it starts with an operator, and what
    /// follows that appears under such a token. Or it goes on with a statement, one indentation step to the right of such a token.
    /// </summary>
    public static bool IsAligned(Document document, Line above, Line line)
    {
        var text = document.Text;
        var width = WidthOf(document, line);
        var start = text.IndentEnd(line);
        var hanging = Array.Find(HangingOperators, hanging => text.Has(start, hanging))?.Length ?? 0;
        var stepBack = width - document.Settings.IndentSize;
        var opensBlock = (char)text.Bytes[text.TrimmedEnd(above) - 1] is '{' or '>' or ':';
        return StartsToken(document, above, width)
            || (hanging > 0 && StartsToken(document, above, width + hanging))
            || (!opensBlock && stepBack > WidthOf(document, above) && StartsToken(document, above, stepBack));
    }

    /// <summary>Whether only spaces bring the line right under an attribute of a tag that starts at the margin.</summary>
    public static bool IsUnderAttribute(TextFile text, Line tag, Line line)
    {
        var indentEnd = text.IndentEnd(line);
        var offsetInTag = tag.Start + (indentEnd - line.Start);
        return text.IndexOf("\t", line.Start, indentEnd) < 0
            && offsetInTag < tag.End && text.Has(offsetInTag - 1, " ") && !TextFile.IsSpace(text.Bytes[offsetInTag]);
    }

    public static long WidthOf(Document document, Line line) =>
        document.Text.Width(line.Start, document.Text.IndentEnd(line), document.Settings.TabWidth);

    private static bool StartsToken(Document document, Line line, long column)
    {
        var text = document.Text;
        var offset = line.Start;
        long reached = 0;
        while (offset < line.End && reached < column)
        {
            reached = text.Advance(ref offset, reached, document.Settings.TabWidth);
        }

        return reached == column && offset < line.End && !TextFile.IsSpace(text.Bytes[offset])
            && !(char.IsLetterOrDigit((char)text.Bytes[offset]) && char.IsLetterOrDigit((char)text.Bytes[offset - 1]));
    }
}
