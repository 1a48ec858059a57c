using static FinalNewline.Languages.Simple.Delimited;

namespace FinalNewline.Languages.Simple;

/// <summary>CSS, SCSS and Less. An address without quotes is read whole, because its slashes start no comment.</summary>
internal static class Css
{
    public static readonly Language Language = new("css", ".css .scss .less .pcss .postcss .wxss")
    {
        Scanner = text => new TableScanner(text, new Lexicon(
            Comment("//"),
            Comment("/*", "*/"),
            Quote("\"", Reading.Backslashes | Reading.SingleLine),
            Quote("'", Reading.Backslashes | Reading.SingleLine),
            new("url(", ")", Reading.Unquoted | Reading.Backslashes),
            new("URL(", ")", Reading.Unquoted | Reading.Backslashes),
            new("\\", null, Reading.OneCharacter))).Scan(),
        Indentation = IndentRole.Layout,
        Endings = EndingRules.AllReadAsLf,
        Encodings = new() { TakesBom = true, Declaration = "\\A@charset \"([^\"]+)\"" },
    };
}
