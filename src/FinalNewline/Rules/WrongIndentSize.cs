using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class WrongIndentSize() : LineRule("FNL007", "Indentation is not a multiple of the indent size")
{
    private static readonly string[] HangingOperators = ["|| ", "&& ", "?? ", "| ", "& ", "+ ", ", "];

    public override Pair? AskedBy(FileSettings settings) => OptIn(settings) is null ? null : settings[Keys.IndentSize];

    public override bool MayFind(Document document) => document.Language.Indentation != IndentRole.Fixed && document.Text.Lines().Any(
        line => document.Text.Width(line.Start, document.Text.IndentEnd(line), document.Settings.TabWidth) % document.Settings.IndentSize != 0);

    public override string Describe(Document document, string details, int count) =>
        $"Indentation is not a multiple of {document.Settings.IndentSize}{OnLines(count)}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        var size = document.Settings.IndentSize;
        var tabWidth = document.Settings.TabWidth;

        // The previous line, the nearest line above it that is indented less, and so on outward.
        var above = new Stack<Level>();
        foreach (var line in text.Lines())
        {
            var end = text.IndentEnd(line);
            if (end == line.End || document.Syntax.Continues(line.Start) || (end > line.Start && document.IsInLiteral(line.Start)))
            {
                continue;
            }

            var width = text.Width(line.Start, end, tabWidth);
            var isFine = width % size == 0 || (document.Settings.IndentsWithTabs && text.Has(line.Start, "\t"));
            while (above.Count > 0 && above.Peek().Width >= width)
            {
                var sibling = above.Pop();
                isFine |= sibling.Width == width && sibling.IsFine;
            }

            // A block inside an aligned argument is indented from that argument.
            isFine = isFine || (above.Count > 0 && above.Peek() is var parent
                && ((parent.IsFine && (width - parent.Width) % size == 0) || IsAligned(document, parent, end, width)));
            above.Push(new Level(line, width, isFine, opensBlock: (char)text.Bytes[text.TrimmedEnd(line) - 1] is '{' or '>' or ':'));
            if (!isFine)
            {
                yield return Fault.Unfixable(line.Start);
            }
        }
    }

    // Under something in the line above; or with a leading operator hung out to the left of it; or, in an unfinished statement, one step in from it.
    private static bool IsAligned(Document document, Level parent, int textStart, long width)
    {
        var text = document.Text;
        var tabWidth = document.Settings.TabWidth;
        var hanging = Array.Find(HangingOperators, hanging => text.Has(textStart, hanging))?.Length ?? 0;
        var stepBack = width - document.Settings.IndentSize;
        return StartsToken(text, parent.Line, width, tabWidth)
            || (hanging > 0 && StartsToken(text, parent.Line, width + hanging, tabWidth))
            || (!parent.OpensBlock && stepBack > parent.Width && StartsToken(text, parent.Line, stepBack, tabWidth));
    }

    private static bool StartsToken(TextFile text, Line line, long column, int tabWidth)
    {
        var offset = line.Start;
        long reached = 0;
        while (offset < line.End && reached < column)
        {
            reached = text.Advance(ref offset, reached, tabWidth);
        }

        return reached == column && offset < line.End && !TextFile.IsSpace(text.Bytes[offset])
            && !(char.IsLetterOrDigit((char)text.Bytes[offset]) && char.IsLetterOrDigit((char)text.Bytes[offset - 1]));
    }

    private readonly struct Level(Line line, long width, bool isFine, bool opensBlock)
    {
        public readonly Line Line = line;
        public readonly long Width = width;
        public readonly bool IsFine = isFine;
        public readonly bool OpensBlock = opensBlock;
    }
}
