using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class WrongIndentSize() : LineRule(Codes.WrongIndentSize)
{
    public override Pair? EnabledBy(FileSettings settings) => OptIn(settings) is null ? null : settings[Keys.IndentSize];

    public override bool AppliesTo(Document document) => document.Language.Indentation != IndentRole.Fixed;

    public override bool MayFind(Document document) =>
        document.Text.Lines().Any(line => Alignment.WidthOf(document, line) % document.Settings.IndentSize != 0);

    public override string Describe(Document document, string details, int count) =>
        $"Indentation is not a multiple of {document.Settings.IndentSize}{OnLines(count)}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        var size = document.Settings.IndentSize;

        // The previous line, the nearest line above it that is indented less, and so on outward.
        var above = new Stack<Level>();
        foreach (var line in text.Lines().Where(line => Alignment.IsIndented(document, line)))
        {
            var width = Alignment.WidthOf(document, line);
            var isFine = width % size == 0 || (document.Settings.IndentsWithTabs && text.Has(line.Start, "\t"));
            while (above.Count > 0 && above.Peek().Width >= width)
            {
                var sibling = above.Pop();
                isFine |= sibling.Width == width && sibling.IsFine;
            }

            // A block inside an aligned argument is indented from that argument.
            isFine = isFine || (above.Count > 0 && above.Peek() is var parent
                && ((parent.IsFine && (width - parent.Width) % size == 0) || Alignment.IsAligned(document, parent.Line, line)));
            above.Push(new Level(line, width, isFine));
            if (!isFine)
            {
                yield return Fault.Unfixable(line.Start);
            }
        }
    }

    private readonly struct Level(Line line, long width, bool isFine)
    {
        public readonly Line Line = line;
        public readonly long Width = width;
        public readonly bool IsFine = isFine;
    }
}
