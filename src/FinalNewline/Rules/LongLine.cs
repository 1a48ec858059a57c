using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;

namespace FinalNewline.Rules;

internal sealed class LongLine() : LineRule(Codes.LongLine)
{
    public override Pair? EnabledBy(FileSettings settings) =>
        OptIn(settings) is not null && settings.Number(Keys.MaxLineLength) > 0 ? settings[Keys.MaxLineLength] : null;

    public override string Describe(Document document, string details, int count) =>
        $"More than {document.Settings.Number(Keys.MaxLineLength)} columns{OnLines(count)}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        var limit = document.Settings.Number(Keys.MaxLineLength);
        foreach (var line in text.Lines())
        {
            if (line.End - line.Start <= limit && text.IndexOf("\t", line.Start, line.End) < 0)
            {
                continue;
            }

            long column = 0;
            for (var offset = line.Start; offset < line.End && column <= limit;)
            {
                var start = offset;
                column = text.Advance(ref offset, column, document.Settings.TabWidth);
                if (column > limit)
                {
                    yield return Fault.Unfixable(start);
                }
            }
        }
    }
}
