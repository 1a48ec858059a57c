using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>Reads the codes after a marker, as in <c>finalnewline-disable FNL004, FNL008 because of the table</c>.</summary>
internal static class MarkerCodes
{
    private const string Separators = " \t,;:";

    /// <summary>Returns the codes in upper case. The list is empty if only a comment follows the marker.</summary>
    /// <param name="text">The file.</param>
    /// <param name="start">The offset right after the marker.</param>
    /// <param name="lineEnd">The end of its line.</param>
    /// <param name="ownCodes">The codes of the team's own rules that are loaded.</param>
    /// <param name="end">The offset after the last code.</param>
    public static List<string> Read(TextFile text, int start, int lineEnd, IReadOnlyList<string> ownCodes, out int end)
    {
        var codes = new List<string>();
        var offset = end = start;
        string word;
        while ((word = NextWord(text, ref offset, lineEnd)).Length > 0 && (IsKnown(word, ownCodes) || HasFormOfCode(word)))
        {
            codes.Add(word.ToUpperInvariant());
            end = offset;
        }

        // A team's rule may not be loaded in this run. But in "UTF8 table", the first word is only the start of a comment.
        var startsComment = word.Length > 0 && !codes.Exists(code => IsKnown(code, ownCodes));
        return startsComment ? [] : codes;
    }

    private static bool IsKnown(string word, IReadOnlyList<string> ownCodes) =>
        (word.StartsWith("FNL", StringComparison.OrdinalIgnoreCase) && HasFormOfCode(word.ToUpperInvariant()))
        || ownCodes.Contains(word.ToUpperInvariant());

    private static bool HasFormOfCode(string word) =>
        char.IsUpper(word[0]) && char.IsDigit(word[word.Length - 1]) && !word.Any(char.IsLower);

    private static string NextWord(TextFile text, ref int offset, int lineEnd)
    {
        while (offset < lineEnd && Separators.IndexOf((char)text.Bytes[offset]) >= 0)
        {
            offset++;
        }

        var start = offset;
        while (offset < lineEnd && text.Bytes[offset] < 0x80 && char.IsLetterOrDigit((char)text.Bytes[offset]))
        {
            offset++;
        }

        return text.GetString(start, offset);
    }
}
