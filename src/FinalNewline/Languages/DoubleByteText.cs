using FinalNewline.Text;

namespace FinalNewline.Languages;

/// <summary>
/// In Shift-JIS, GBK and Big5 the second byte of a character may look like punctuation. The code page is unknown, so both readings count.
/// </summary>
internal static class DoubleByteText
{
    /// <summary>The text without such punctuation, or null if it has none.</summary>
    public static TextFile? Read(TextFile text, out int firstChange)
    {
        var bytes = new byte[text.End];
        Array.Copy(text.Bytes, bytes, text.End);
        firstChange = -1;
        for (var i = 1; i < bytes.Length; i++)
        {
            if (bytes[i - 1] >= 0x80 && (char)bytes[i] is '\\' or '@' or '{' or '}' or '[' or ']' or '`')
            {
                bytes[i] = (byte)'x';
                firstChange = firstChange < 0 ? i : firstChange;
            }
        }

        return firstChange < 0 ? null : new TextFile(bytes, bytes.Length);
    }
}
