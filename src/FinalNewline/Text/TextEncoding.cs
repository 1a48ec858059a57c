namespace FinalNewline.Text;

internal enum TextEncoding
{
    /// <summary>UTF-8 or a legacy code page, without a byte order mark.</summary>
    Plain,
    Utf8Bom,
    Utf16LE,
    Utf16BE,
    Utf32LE,
    Utf32BE,
}

internal static class TextEncodings
{
    public static bool IsWide(this TextEncoding encoding) => encoding > TextEncoding.Utf8Bom;

    public static int UnitSize(this TextEncoding encoding) => encoding switch
    {
        TextEncoding.Utf32LE or TextEncoding.Utf32BE => 4,
        TextEncoding.Utf16LE or TextEncoding.Utf16BE => 2,
        _ => 1,
    };

    public static bool IsBigEndian(this TextEncoding encoding) => encoding is TextEncoding.Utf16BE or TextEncoding.Utf32BE;

    public static string Name(this TextEncoding encoding) => encoding switch
    {
        TextEncoding.Plain => "UTF-8",
        TextEncoding.Utf8Bom => "UTF-8 with a byte order mark",
        TextEncoding.Utf16LE => "UTF-16LE",
        TextEncoding.Utf16BE => "UTF-16BE",
        TextEncoding.Utf32LE => "UTF-32LE",
        _ => "UTF-32BE",
    };

    /// <summary>As <c>charset</c> spells it, which has no UTF-32.</summary>
    public static string Charset(this TextEncoding encoding) =>
        encoding == TextEncoding.Utf8Bom ? "utf-8-bom" : encoding.Name().ToLowerInvariant();

    public static TextEncoding FromBom(byte[] bytes, int length)
    {
        if (length >= 3 && bytes[0] == 0xEF && bytes[1] == 0xBB && bytes[2] == 0xBF)
        {
            return TextEncoding.Utf8Bom;
        }

        if (length >= 2 && bytes[0] == 0xFF && bytes[1] == 0xFE)
        {
            return length >= 4 && bytes[2] == 0 && bytes[3] == 0 ? TextEncoding.Utf32LE : TextEncoding.Utf16LE;
        }

        if (length >= 2 && bytes[0] == 0xFE && bytes[1] == 0xFF)
        {
            return TextEncoding.Utf16BE;
        }

        return length >= 4 && bytes[0] == 0 && bytes[1] == 0 && bytes[2] == 0xFE && bytes[3] == 0xFF
            ? TextEncoding.Utf32BE
            : TextEncoding.Plain;
    }
}
