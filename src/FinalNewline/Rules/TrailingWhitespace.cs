using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class TrailingWhitespace() : LineRule("FNL004", "Trailing whitespace")
{
    private static readonly Hazard JoinsEndings = new("it would join a lone CR and an LF into one line ending");

    protected override bool AlwaysChecksComments => true;

    public override Pair? AskedBy(FileSettings settings) => settings.When(Keys.TrimTrailingWhitespace, "true");

    public override bool MayFind(Document document) => document.Text.Survey.HasTrailingWhitespace && !document.Language.HoldsValues;

    public override string Describe(Document document, string details, int count) => Title + OnLines(count);

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        foreach (var line in text.Lines())
        {
            var start = text.TrimmedEnd(line);
            if (start < line.End && !document.IsInLiteral(start))
            {
                var hazard = document.Follows(start, document.Language.Continuations) ? Hazard.Continuation
                    : line.Ending == LineEnding.Lf && text.Has(start - 1, "\r") ? JoinsEndings
                    : document.CautionAt(start);
                yield return Fault.FixedBy(new Edit(start, line.End), hazard);
            }
        }
    }
}
