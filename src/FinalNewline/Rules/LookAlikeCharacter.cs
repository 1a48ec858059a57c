using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class LookAlikeCharacter() : LineRule(Codes.LookAlikeCharacter)
{
    // The letters that common fonts draw exactly like a Latin one. Letters that only resemble one, such as the mu of "μs", are left out.
    private const string Cyrillic = "АВЕКМНОРСТУХЅІЈӀԚԜаеорсухѕіјһӏԁԛԝ";
    private const string Greek = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοϲϳ";
    private const string Others = "\u0261\u0578\u057D\u0585\u212A";
    private const string LookAlikes = Cyrillic + Greek + Others;

    public override Pair? EnabledBy(FileSettings settings) => OptIn(settings);

    public override bool MayFind(Document document) => !document.Text.IsAscii && !document.Text.IsLegacy;

    public override string Describe(Document document, string details, int count) =>
        $"Look-alike character {details} in {Prose.Count(count, "word")}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        for (var offset = text.Start; offset < text.End;)
        {
            // The letter of an escape or a format, as in "\n" and "%s", is no part of the word after it.
            var start = offset;
            if ((text.Has(start - 1, "\\") || text.Has(start - 1, "%")) && text.Bytes[start] < 0x80)
            {
                offset++;
                continue;
            }

            var suspect = ReadWord(text, ref offset);
            if (offset == start)
            {
                text.Read(ref offset);
            }
            else if (suspect >= 0 && !IsBetweenRanges(text, start, offset))
            {
                var at = suspect;
                yield return Fault.Unfixable(
                    suspect, $"{Prose.CodePoint(text.Read(ref at))} of {Prose.Quote(text.GetString(start, offset))}");
            }
        }
    }

    // Returns the first look-alike of a word that holds ASCII letters and nothing foreign besides, or -1.
    private static int ReadWord(TextFile text, ref int offset)
    {
        var first = -1;
        var hasAscii = false;
        var isForeign = false;
        for (var next = offset; next < text.End && text.Read(ref next) is var c && IsLetter(c); offset = next)
        {
            hasAscii |= c < 0x80;
            isForeign |= c >= 0x80 && !IsLookAlike(c);
            first = first < 0 && c >= 0x80 ? offset : first;
        }

        return hasAscii && !isForeign ? first : -1;
    }

    // The two letters in the middle of a character class for two alphabets.
    private static bool IsBetweenRanges(TextFile text, int start, int end) =>
        end - start <= 3 && text.Has(start - 1, "-") && text.Has(end, "-");

    private static bool IsLetter(int c) => c is >= 0 and <= 0xFFFF ? char.IsLetter((char)c) : IsLookAlike(c);

    // Also the full-width and the mathematical Latin letters.
    private static bool IsLookAlike(int c) =>
        c is (>= 0xFF21 and <= 0xFF3A) or (>= 0xFF41 and <= 0xFF5A) or (>= 0x1D400 and <= 0x1D6A3)
        || (c is >= 0 and <= 0xFFFF && LookAlikes.IndexOf((char)c) >= 0);
}
