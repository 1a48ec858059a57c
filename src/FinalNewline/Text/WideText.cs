using System.Text;

namespace FinalNewline.Text;

/// <summary>
/// Converts UTF-16 and UTF-32 to UTF-8 and back, so that every rule works on one kind of bytes.
/// Unlike <see cref="Encoding"/>, it carries lone surrogates through unchanged.
/// </summary>
internal static class WideText
{
    // Not UTF-8, so the damage shows as an invalid byte at its place.
    private const byte DamageMark = 0xFF;

    private static TextEncoding OfStrings => BitConverter.IsLittleEndian ? TextEncoding.Utf16LE : TextEncoding.Utf16BE;

    public static MemoryStream ToUtf8(byte[] bytes, int start, int end, TextEncoding encoding, out bool isDamaged)
    {
        isDamaged = false;
        if (encoding.UnitSize() == 2 && ConvertValidUtf16(bytes, start, end, encoding) is { } converted)
        {
            return new MemoryStream(converted, 0, converted.Length, writable: false, publiclyVisible: true);
        }

        var output = new MemoryStream((end - start) / 2);
        var size = encoding.UnitSize();
        for (var offset = start; offset < end; offset += size)
        {
            var unit = ReadUnit(bytes, offset, end, encoding);
            if (size == 2 && unit is >= 0xD800 and <= 0xDBFF
                && ReadUnit(bytes, offset + 2, end, encoding) is >= 0xDC00 and <= 0xDFFF and var low)
            {
                unit = char.ConvertToUtf32((char)unit, (char)low);
                offset += 2;
            }

            if (unit is < 0 or > 0x10FFFF)
            {
                isDamaged = true;
                output.WriteByte(DamageMark);
            }
            else
            {
                Utf8.Write(output, unit);
            }
        }

        return output;
    }

    public static MemoryStream FromUtf8(byte[] bytes, int length, TextEncoding encoding)
    {
        var output = new MemoryStream(length * encoding.UnitSize());
        for (var offset = 0; offset < length;)
        {
            var codePoint = Utf8.Read(bytes, ref offset, length);
            if (codePoint > 0xFFFF && encoding.UnitSize() == 2)
            {
                WriteUnit(output, 0xD800 + ((codePoint - 0x10000) >> 10), encoding);
                codePoint = 0xDC00 + (codePoint & 0x3FF);
            }

            WriteUnit(output, codePoint, encoding);
        }

        return output;
    }

    public static byte[] ToUtf8(string text)
    {
        var units = new byte[text.Length * sizeof(char)];
        Buffer.BlockCopy(text.ToCharArray(), 0, units, 0, units.Length);
        return ToUtf8(units, 0, units.Length, OfStrings, out _).ToArray();
    }

    public static string FromUtf8(byte[] bytes)
    {
        var units = FromUtf8(bytes, bytes.Length, OfStrings).ToArray();
        var characters = new char[units.Length / sizeof(char)];
        Buffer.BlockCopy(units, 0, characters, 0, units.Length);
        return new string(characters);
    }

    /// <summary>
    /// Recognises UTF-16 without a byte order mark by its ASCII characters, which are half zero, and its lack of control codes.
    /// </summary>
    public static TextEncoding GuessUtf16(byte[] bytes, int length)
    {
        var little = CountAscii(bytes, length, TextEncoding.Utf16LE);
        var big = CountAscii(bytes, length, TextEncoding.Utf16BE);
        if (little > 0 && little > 2 * big)
        {
            return TextEncoding.Utf16LE;
        }

        if (big > 2 * little)
        {
            return TextEncoding.Utf16BE;
        }

        return TextEncoding.Plain;
    }

    // The runtime converts much faster, but replaces a lone surrogate or a cut-off unit. Returns null if it may have done so.
    private static byte[]? ConvertValidUtf16(byte[] bytes, int start, int end, TextEncoding encoding)
    {
        var utf16 = encoding.IsBigEndian() ? Encoding.BigEndianUnicode : Encoding.Unicode;
        var characters = utf16.GetChars(bytes, start, end - start);
        return Array.IndexOf(characters, '\uFFFD') < 0 ? Encoding.UTF8.GetBytes(characters) : null;
    }

    private static int CountAscii(byte[] bytes, int length, TextEncoding encoding)
    {
        var count = 0;
        for (var offset = 0; offset < length; offset += 2)
        {
            var unit = ReadUnit(bytes, offset, length, encoding);
            if (unit < '\t')
            {
                return 0;
            }

            count += unit < 0x80 ? 1 : 0;
        }

        return count;
    }

    private static int ReadUnit(byte[] bytes, int offset, int end, TextEncoding encoding)
    {
        var size = encoding.UnitSize();
        if (offset + size > end)
        {
            return -1;
        }

        var unit = 0;
        for (var i = 0; i < size; i++)
        {
            unit |= bytes[offset + i] << Shift(i, encoding);
        }

        return unit;
    }

    private static void WriteUnit(Stream output, int unit, TextEncoding encoding)
    {
        for (var i = 0; i < encoding.UnitSize(); i++)
        {
            output.WriteByte((byte)(unit >> Shift(i, encoding)));
        }
    }

    private static int Shift(int index, TextEncoding encoding) => 8 * (encoding.IsBigEndian() ? encoding.UnitSize() - 1 - index : index);
}
