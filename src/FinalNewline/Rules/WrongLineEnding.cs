using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class WrongLineEnding() : Rule(Codes.WrongLineEnding)
{
    public override bool IsAboutWholeFile => true;

    public override bool ReliesOnSyntax(Language language) => language.HasEndingsAsData;

    public override Pair? AskedBy(FileSettings settings) => settings[Keys.EndOfLine];

    public override bool MayFind(Document document) =>
        document.Text.Survey.Count(document.Settings.EndOfLine) != document.Text.Survey.Endings;

    // One hazard covers every line: a file is converted whole or not at all.
    public override IEnumerable<Fault> Find(Document document)
    {
        var hazard = HazardOf(document);
        return WrongLines(document).Select(line => Fault.FixedWithFile(line.End, line.Ending.Name(), hazard));
    }

    public override string Describe(Document document, string details, int count) =>
        $"Line ending {details} instead of {document.Settings.EndOfLine.Name()}{OnLines(count)}";

    public override void Fix(Document document, IEnumerable<Fault> faults, Rewrite rewrite) =>
        rewrite.Endings = document.Settings.EndOfLine;

    private static IEnumerable<Line> WrongLines(Document document) =>
        document.Text.Lines().Where(line => line.Ending != LineEnding.None && line.Ending != document.Settings.EndOfLine);

    private static Hazard? HazardOf(Document document)
    {
        var wanted = document.Settings.EndOfLine;
        if (document.Text.Survey.HasStrayCr)
        {
            return new Hazard("a lone CR among LFs may be data rather than a line ending");
        }

        var language = document.Language;
        if (language.Endings.HazardOf(wanted, document.Text) is { } hazard)
        {
            return hazard;
        }

        if (language.PossibleData is { CoversEndings: true })
        {
            return WrongLines(document).Select(line => document.PossibleDataAt(line.End))
                .FirstOrDefault(possibleData => possibleData is not null);
        }

        return language.HasEndingsAsData && WrongLines(document).Any(line => document.Syntax.KeepsEndingAt(line.End))
            ? new Hazard("some of the endings are inside a string literal or a value, which would change")
            : null;
    }
}
