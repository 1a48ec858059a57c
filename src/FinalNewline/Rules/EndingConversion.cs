using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>What the rules that convert a file's line endings have in common.</summary>
internal static class EndingConversion
{
    public static IEnumerable<Line> LinesNotEndingIn(LineEnding ending, Document document) =>
        document.Text.Lines().Where(line => line.Ending != LineEnding.None && line.Ending != ending);

    /// <summary>Why it is unsafe to give every line this ending. A file is never converted in part, so one hazard covers it.</summary>
    public static Hazard? HazardOf(LineEnding wanted, Document document)
    {
        if (document.Text.Survey.HasStrayCr)
        {
            return new Hazard("a lone CR among LFs may be data rather than a line ending");
        }

        var language = document.Language;
        if (language.Endings.HazardOf(wanted, document.Text) is { } hazard)
        {
            return hazard;
        }

        var changedLines = LinesNotEndingIn(wanted, document);
        if (language.PossibleData is { CoversEndings: true })
        {
            return changedLines.Select(line => document.PossibleDataAt(line.End)).FirstOrDefault(possibleData => possibleData is not null);
        }

        return language.HasEndingsAsData && changedLines.Any(line => document.Syntax.KeepsEndingAt(line.End))
            ? new Hazard("some of the endings are inside a string literal or a value, which would change")
            : null;
    }
}
