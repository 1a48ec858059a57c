using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class WrongLineEnding() : Rule("FNL003", "Wrong line ending")
{
    public override Pair? AskedBy(FileSettings settings) => settings[Keys.EndOfLine];

    public override bool MayFind(Document document) => document.Text.Survey.Count(document.Settings.EndOfLine) != document.Text.Survey.Endings;

    // One hazard covers every line: a file is converted whole or not at all.
    public override IEnumerable<Fault> Find(Document document)
    {
        var hazard = HazardOf(document);
        return WrongLines(document).Select(line => Fault.FixedWithFile(line.End, line.Ending.Name(), hazard));
    }

    public override string Describe(Document document, string details, int count) =>
        $"Line ending {details} instead of {document.Settings.EndOfLine.Name()}{OnLines(count)}";

    public override void Fix(Document document, IEnumerable<Fault> faults, Rewrite rewrite) => rewrite.Endings = document.Settings.EndOfLine;

    private static IEnumerable<Line> WrongLines(Document document) =>
        document.Text.Lines().Where(line => line.Ending != LineEnding.None && line.Ending != document.Settings.EndOfLine);

    private static Hazard? HazardOf(Document document)
    {
        var wanted = document.Settings.EndOfLine;
        if (document.Text.Survey.HasStrayCr)
        {
            return new Hazard("a lone CR among LFs may be data rather than a line ending");
        }

        if (document.Language.EndingHazard?.Invoke(wanted) is { } hazard)
        {
            return hazard;
        }

        if (document.HasShebang && wanted != LineEnding.Lf)
        {
            return new Hazard("a CR breaks the #! line of a script");
        }

        return document.Language.Scanner is not null && WrongLines(document).Any(line => document.IsInLiteral(line.End))
            ? new Hazard("some of the endings are inside a string literal, whose value would change")
            : null;
    }
}
