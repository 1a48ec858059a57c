using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>Decides, for every rule that removes blank lines, whether that could change what the file means.</summary>
internal static class LineRemoval
{
    private static readonly Hazard MayBeValue = new("the lines may be part of a value");
    private static readonly Hazard JoinsParagraphs = new("it would join paragraphs");

    /// <summary>For a blank line after the file's last text.</summary>
    public static Hazard? HazardAtEnd(Document document) => document.Language.HoldsValues ? MayBeValue : document.PossibleDataAtEnd;

    /// <summary>For a blank line of a gap. <paramref name="textEnd"/> is where the text above the gap ends.</summary>
    public static Hazard? HazardInGap(Document document, Line line, int textEnd, bool closesGap)
    {
        var language = document.Language;
        if (language.HoldsValues)
        {
            return MayBeValue;
        }

        if (closesGap && language.IsProse)
        {
            return JoinsParagraphs;
        }

        if (closesGap && document.Follows(textEnd, language.Continuations + language.LooseContinuations))
        {
            return Hazard.Continuation;
        }

        return document.PossibleDataAt(line.Start);
    }
}
