namespace FinalNewline.Text;

internal static class Utf8
{
    public const int Invalid = -1;
    public const int ByteOrderMark = 0xFEFF;

    public static bool IsSurrogate(int codePoint) => codePoint is >= 0xD800 and <= 0xDFFF;

    /// <summary>
    /// Reads one code point, or one <see cref="Invalid"/> byte. Surrogates pass, because <see cref="WideText"/> keeps them.
    /// </summary>
    public static int Read(byte[] bytes, ref int offset, int end)
    {
        int first = bytes[offset++];
        if (first < 0x80)
        {
            return first;
        }

        var following = first switch { < 0xC2 => 0, < 0xE0 => 1, < 0xF0 => 2, < 0xF5 => 3, _ => 0 };
        if (following == 0 || offset + following > end)
        {
            return Invalid;
        }

        var codePoint = first & (0x3F >> following);
        for (var i = 0; i < following; i++)
        {
            if ((bytes[offset + i] & 0xC0) != 0x80)
            {
                return Invalid;
            }

            codePoint = (codePoint << 6) | (bytes[offset + i] & 0x3F);
        }

        if (codePoint > 0x10FFFF || Size(codePoint) != following + 1)
        {
            return Invalid;
        }

        offset += following;
        return codePoint;
    }

    public static void Write(Stream output, int codePoint)
    {
        var following = Size(codePoint) - 1;
        output.WriteByte((byte)(following == 0 ? codePoint : (0xFF80 >> following) | (codePoint >> (6 * following))));
        while (following-- > 0)
        {
            output.WriteByte((byte)(0x80 | ((codePoint >> (6 * following)) & 0x3F)));
        }
    }

    /// <summary>Returns the offset of the first byte that is not UTF-8, or -1.</summary>
    public static int FindInvalid(byte[] bytes, int start, int end)
    {
        for (var offset = start; offset < end;)
        {
            if (bytes[offset] < 0x80)
            {
                offset++;
                continue;
            }

            var at = offset;
            var codePoint = Read(bytes, ref offset, end);
            if (codePoint == Invalid || IsSurrogate(codePoint))
            {
                return at;
            }
        }

        return -1;
    }

    private static int Size(int codePoint) => codePoint switch { < 0x80 => 1, < 0x800 => 2, < 0x10000 => 3, _ => 4 };
}
