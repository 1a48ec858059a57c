using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>The comments that switch the line rules off, in our spelling and in editorconfig-checker's.</summary>
internal static class Markers
{
    private const string Disable = "-disable";
    private const string Enable = "-enable";

    public static bool DisablesFile(TextFile text)
    {
        var end = text.FindLineBreak(text.Start);
        return Has(text, text.Start, end < 0 ? text.End : end, Disable + "-file");
    }

    public static SpanSet DisabledLines(TextFile text)
    {
        var disabled = new SpanSet();
        if (text.IndexOf(Disable, text.Start, text.End) < 0)
        {
            return disabled;
        }

        var isInBlock = false;
        var isAnnounced = false;
        foreach (var line in text.Lines())
        {
            isInBlock = Has(text, line.Start, line.End, Disable) || (isInBlock && !Has(text, line.Start, line.End, Enable));
            if (isInBlock || isAnnounced || Has(text, line.Start, line.End, Disable + "-line"))
            {
                disabled.Add(line.Start, line.Next);
            }

            isAnnounced = Has(text, line.Start, line.End, Disable + "-next-line");
        }

        return disabled;
    }

    private static bool Has(TextFile text, int start, int end, string marker)
    {
        for (var at = text.IndexOf(marker, start, end); at >= 0; at = text.IndexOf(marker, at + 1, end))
        {
            // A dash may close a comment, as in "-disable-->", but "-disable-line" is another marker.
            var after = at + marker.Length;
            after += text.Has(after, "-") ? 1 : 0;
            if ((IsBefore(text, at, "finalnewline") || IsBefore(text, at, "editorconfig-checker"))
                && !(after < end && char.IsLetter((char)text.Bytes[after])))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsBefore(TextFile text, int offset, string word) => text.Has(offset - word.Length, word);
}
