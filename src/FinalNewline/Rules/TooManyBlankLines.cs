using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class TooManyBlankLines() : LineRule(Codes.TooManyBlankLines)
{
    public override Pair? EnabledBy(FileSettings settings) => settings[Keys.MaxBlankLines];

    public override string Describe(Document document, string details, int count) =>
        Prose.Count(count, "blank line") + " too many in a row";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        var limit = document.Settings.Number(Keys.MaxBlankLines);
        var blanks = 0;
        var textEnd = text.Start;
        foreach (var line in text.Lines())
        {
            if (!text.IsBlank(line))
            {
                blanks = 0;
                textEnd = line.End;
            }
            else if (++blanks > limit && !document.IsInLiteral(line))
            {
                var hazard = LineRemoval.HazardInGap(document, line, textEnd, closesGap: limit == 0);
                yield return Fault.FixedBy(new Edit(line.Start, line.Next), hazard);
            }
        }
    }
}
