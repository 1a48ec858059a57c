using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class BlankLinesAtEnd() : Rule(Codes.BlankLinesAtEnd)
{
    public override Pair? EnabledBy(FileSettings settings) => OptIn(settings);

    public override IEnumerable<Fault> Find(Document document)
    {
        var text = document.Text;
        var textEnd = text.End;
        while (textEnd > text.Start && (TextFile.IsSpace(text.Bytes[textEnd - 1]) || TextFile.IsLineBreak(text.Bytes[textEnd - 1])))
        {
            textEnd--;
        }

        for (var start = textEnd == text.Start ? textEnd : text.LineFrom(textEnd).Next; start < text.End;)
        {
            var line = text.LineFrom(start);
            if (!document.IsInLiteral(line))
            {
                yield return Fault.FixedBy(new Edit(start, line.Next), LineRemoval.HazardAtEnd(document));
            }

            start = line.Next;
        }
    }

    public override string Describe(Document document, string details, int count) =>
        Prose.Count(count, "blank line") + " at the end of the file";
}
