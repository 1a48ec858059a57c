using FinalNewline.Diagnostics;
using FinalNewline.Languages;
using FinalNewline.Planning;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Analysis;

/// <summary>The one sequence of a rule's faults that both the report and the fix consume, so that they cannot disagree.</summary>
internal static class Faults
{
    private static readonly Hazard MayNotBeText = new("the file is of no known type and may not be text");

    /// <summary>The rule's faults, with the hazard or the veto that covers the whole file.</summary>
    public static IEnumerable<Fault> Of(Document document, ActiveRule active)
    {
        var fixesNothing = document.Text.IsDamaged || active.NoFixReason is not null;
        Hazard? fileHazard = null;
        var isFileHazardKnown = false;
        foreach (var fault in active.Rule.Find(document))
        {
            if (fixesNothing || !fault.HasFix)
            {
                yield return fault.WithoutFix();
                continue;
            }

            // This may take a scan of the file, so it waits for the first fault that has a fix.
            if (!isFileHazardKnown)
            {
                fileHazard = active.Hazard ?? HazardOfText(document, active.Rule);
                isFileHazardKnown = true;
            }

            // Test data is the reason that the user can act on, whatever else speaks against a fix.
            var hazard = fileHazard is TestDataHazard ? fileHazard : fault.Hazard ?? fileHazard;
            yield return fault.WithHazard(hazard);
        }
    }

    private static Hazard? HazardOfText(Document document, Rule rule)
    {
        var text = document.Text;
        var language = document.Language;

        // Two random bytes in 65,536 are a UTF-16 mark, and what follows them then nearly always decodes.
        if (!language.IsKnown && (text.FirstInvalid >= 0 || (text.Encoding.IsWide() && text.Survey.Endings == 0)))
        {
            return MayNotBeText;
        }

        if (language.Scanner is not null && rule.ReliesOnSyntax(language) && !document.Syntax.IsSure)
        {
            var line = new PositionCursor(text).MoveTo(document.Syntax.UnsureFrom).Line;
            return document.Syntax.UnclosedElement is { } element
                ? new Hazard($"the element <{Prose.Shorten(element)}> on line {line} has no closing tag")
                : new Hazard($"it is not certain where the file's literals are, from line {line} on");
        }

        return null;
    }
}
