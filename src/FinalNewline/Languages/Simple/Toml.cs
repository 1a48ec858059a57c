using static FinalNewline.Languages.Simple.Delimited;

namespace FinalNewline.Languages.Simple;

internal static class Toml
{
    public static readonly Language Language = new("toml", ".toml pipfile")
    {
        Scanner = text => new TableScanner(text, new Lexicon(
            Comment("#"),
            Quote("\"\"\"", Reading.Backslashes | Reading.ClosesLate),
            Quote("'''", Reading.ClosesLate),
            Quote("\"", Reading.Backslashes | Reading.SingleLine),
            Quote("'", Reading.SingleLine))).Scan(),
        Indentation = IndentRole.Layout,
        Continuations = "",
        Endings = EndingRules.LfOrCrLf,
    };
}
