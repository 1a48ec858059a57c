using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class InvisibleCharacter() : LineRule(Codes.InvisibleCharacter)
{
    private const int BlackFlag = 0x1F3F4;

    public override Pair? EnabledBy(FileSettings settings) => OptIn(settings);

    public override bool MayFind(Document document) => !document.Text.IsAscii && !document.Text.IsLegacy;

    public override string Describe(Document document, string details, int count) =>
        $"{Title} {details} in {Prose.Count(count, "place")}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        foreach (var line in text.Lines())
        {
            bool? isRightToLeft = null;
            var visible = (int)' ';
            var before = visible;
            for (var offset = line.Start; offset < line.End;)
            {
                var start = offset;
                var character = text.Read(ref offset);
                if (!IsInvisible(character))
                {
                    visible = character;
                }
                else
                {
                    var next = offset;
                    var after = next < line.End ? text.Read(ref next) : ' ';
                    var isNeeded = IsDirectionMark(character)
                        ? isRightToLeft ??= HasRightToLeft(text, line)
                        : IsNeeded(character, visible, before, after);
                    if (!isNeeded)
                    {
                        yield return Fault.Unfixable(start, Prose.CodePoint(character));
                    }
                }

                before = character;
            }
        }
    }

    private static bool IsInvisible(int c) =>
        c is 0xAD or 0x34F or 0x61C or 0x115F or 0x1160 or 0x180E or 0x3164 or 0xFEFF or 0xFFA0
        || c is (>= 0x200B and <= 0x200F) or (>= 0x2028 and <= 0x202E) or (>= 0x2060 and <= 0x206F) or (>= 0xFFF9 and <= 0xFFFB)
        || IsTag(c)
        || IsVariationSelector(c);

    private static bool IsNeeded(int character, int visible, int before, int after) => character switch
    {
        0x200D when IsEmoji(visible) && IsEmoji(after) => true,
        0x200C or 0x200D or 0x180E or 0x34F => UsesJoiners(before) || UsesJoiners(after),
        0x200B => HasNoSpaces(before) || HasNoSpaces(after),
        _ when IsTag(character) => visible == BlackFlag,
        _ when IsVariationSelector(character) => before == visible && (visible >= 0x80 || after == 0x20E3),
        _ => false,
    };

    private static bool HasRightToLeft(TextFile text, Line line)
    {
        for (var offset = line.Start; offset < line.End;)
        {
            if (text.Read(ref offset) is (>= 0x590 and <= 0x8FF and not 0x61C) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC))
            {
                return true;
            }
        }

        return false;
    }

    // Unlike embeddings, overrides and isolates, these act as one letter would and cannot reorder a stretch of code.
    private static bool IsDirectionMark(int c) => c is 0x200E or 0x200F or 0x61C;

    private static bool IsTag(int c) => c is >= 0xE0000 and <= 0xE007F;

    private static bool IsVariationSelector(int c) => c is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);

    private static bool IsEmoji(int c) => c is (>= 0x2190 and <= 0x2BFF) or (>= 0x1F000 and <= 0x1FAFF);

    // Hebrew, Arabic, the Indic scripts, Tibetan, Myanmar, Khmer and Mongolian.
    private static bool UsesJoiners(int c) =>
        c is (>= 0x590 and <= 0x109F) or (>= 0x1780 and <= 0x18AF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC);

    // Thai, Lao, Tibetan, Myanmar and Khmer mark the places where a line may break.
    private static bool HasNoSpaces(int c) => c is (>= 0xE00 and <= 0x109F) or (>= 0x1780 and <= 0x17FF);
}
