using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class IndentJump() : LineRule(Codes.IndentJump)
{
    private const string OpenEnds = "(,=+-*&|?.\\`";
    private const string ContinuingStarts = ".?:&|+*=,";

    private static readonly string[] ContinuingWords = ["where ", "and ", "or "];

    public override Pair? EnabledBy(FileSettings settings) => OptIn(settings) is null ? null : settings[Keys.IndentSize];

    public override bool AppliesTo(Document document) => document.Language.Indentation != IndentRole.Fixed;

    public override string Describe(Document document, string details, int count) =>
        $"Indented by more than {document.Settings.IndentSize} beyond the line before{OnLines(count)}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        Line? previous = null;
        long allowed = 0;
        foreach (var line in text.Lines().Where(line => Alignment.IsIndented(document, line)))
        {
            var start = text.IndentEnd(line);
            var width = Alignment.WidthOf(document, line);
            var isJump = width > allowed;
            if (isJump && previous is { } above && !IsContinued(document, above, line) && !Alignment.IsAligned(document, above, line))
            {
                yield return Fault.Unfixable(line.Start);
            }

            // A list's item starts after its dash.
            var next = width + document.Settings.IndentSize + (text.Has(start, "- ") ? 2 : 0);

            // A directive, a comment or a long literal may appear at the margin, whatever the code does.
            if (text.Has(start, "#") || document.Syntax.Comments.Contains(start) || (width == 0 && document.IsInLiteral(start)))
            {
                previous ??= line;
                allowed = Math.Max(allowed, next);
            }
            else
            {
                previous = line;
                allowed = next;
            }
        }
    }

    private static bool IsContinued(Document document, Line above, Line line)
    {
        var text = document.Text;
        var end = text.TrimmedEnd(above);
        while (end > above.Start && (document.Syntax.Comments.Contains(end - 1) || TextFile.IsSpace(text.Bytes[end - 1])))
        {
            end--;
        }

        var isInTag = text.Has(text.IndentEnd(above), "<") && !text.Has(end - 1, ">");
        return isInTag || document.Follows(end, OpenEnds) || text.Has(end - 2, "=>") || text.Has(end - 2, " _")
            || ContinuingStarts.IndexOf((char)text.Bytes[text.IndentEnd(line)]) >= 0
            || Array.Exists(ContinuingWords, word => text.Has(text.IndentEnd(line), word));
    }
}
