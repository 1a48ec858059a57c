using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>What the rules about indentation's size take for deliberate.</summary>
internal static class Alignment
{
    private static readonly string[] HangingOperators = ["|| ", "&& ", "?? ", "| ", "& ", "+ ", ", "];

    /// <summary>Whether a line has an indentation of its own: it is not blank, and does not go on with a literal or a comment.</summary>
    public static bool IsIndented(Document document, Line line) =>
        document.Text.IndentEnd(line) is var end && end < line.End && !document.Syntax.Continues(line.Start)
        && !(end > line.Start && document.IsInLiteral(line.Start));

    /// <summary>
    /// Under something in the line above, with a leading operator hung out to its left, or in an unfinished statement one step in from it.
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
