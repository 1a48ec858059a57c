using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class WrongIndentStyle() : LineRule("FNL006", "Wrong indentation character")
{
    private static readonly Hazard MayBeSyntax = new("indentation may be syntax or data in this kind of file");

    public override Pair? AskedBy(FileSettings settings) => settings[Keys.IndentStyle];

    public override bool MayFind(Document document)
    {
        var survey = document.Text.Survey;
        var wantsTabs = document.Settings.IndentsWithTabs;
        return (wantsTabs ? survey.HasSpaceBeforeTab || survey.MostLeadingSpaces >= document.Settings.TabWidth : survey.HasTabIndent)
            && document.Language.Indentation != IndentRole.Fixed
            && !(wantsTabs && document.Language.ForbidsTabs);
    }

    public override string Describe(Document document, string details, int count) =>
        (document.Settings.IndentsWithTabs ? "Indented with spaces instead of tabs" : "Indented with tabs instead of spaces") + OnLines(count);

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        var tabWidth = document.Settings.TabWidth;
        var wantsTabs = document.Settings.IndentsWithTabs;
        var hazard = document.Language.Indentation == IndentRole.Layout ? null : MayBeSyntax;
        foreach (var line in text.Lines())
        {
            var end = text.IndentEnd(line);
            if (end < line.End && IsWrong(text, line.Start, end, wantsTabs, tabWidth) && !document.IsInLiteral(line.Start))
            {
                var width = text.Width(line.Start, end, tabWidth);
                var tabs = wantsTabs ? width / tabWidth : 0;
                yield return Fault.FixedBy(new Edit(line.Start, end, tabs, width - (tabs * tabWidth)), hazard);
            }
        }
    }

    private static bool IsWrong(TextFile text, int start, int end, bool wantsTabs, int tabWidth)
    {
        var hasTab = text.IndexOf("\t", start, end) >= 0;
        return wantsTabs ? (hasTab ? text.IndexOf(" \t", start, end) >= 0 : end - start >= tabWidth) : hasTab;
    }
}
