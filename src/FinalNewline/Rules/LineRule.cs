using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>A rule that markers and <c>finalnewline_ignore_lines</c> switch off line by line.</summary>
internal abstract class LineRule(string code, string title) : Rule(code, title)
{
    public sealed override IEnumerable<Fault> Find(Document document) => document.MaySuppressLines ? FindUnsuppressed(document) : FindOnEveryLine(document);

    protected abstract IEnumerable<Fault> FindOnEveryLine(Document document);

    private IEnumerable<Fault> FindUnsuppressed(Document document)
    {
        Line line = default;
        var isSuppressed = false;
        foreach (var fault in FindOnEveryLine(document))
        {
            if (line.Next == 0 || (fault.Offset >= line.Next && line.Ending != LineEnding.None))
            {
                line = document.Text.LineAround(fault.Offset);
                isSuppressed = document.IsSuppressed(line);
            }

            if (!isSuppressed)
            {
                yield return fault;
            }
        }
    }
}
