using FinalNewline;

namespace Team.Rules;

/// <summary>Code that is pasted from a web page or a chat brings no-break spaces, which no search for the code finds.</summary>
public sealed class NoBreakSpace() : WhitespaceRule("TEAM001", "No-break space")
{
    public override IEnumerable<Violation> Check(SourceFile file)
    {
        var sparesComments = file.GetSetting("team_no_break_space_in_comments") == "true";
        return
            from line in file.Lines
            from index in Enumerable.Range(0, line.Text.Length)
            where line.Text[index] == '\u00A0' && !line.IsInLiteral(index) && !(sparesComments && line.IsInComment(index))
            let place = new Violation(line, index, length: 1)
            select file.Language == "csharp" ? place.WithSafeFix(" ") : place.WithUnsafeFix(" ", "it may be meant, in text for people to read");
    }
}
