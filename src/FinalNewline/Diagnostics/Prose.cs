using System.Globalization;
using System.Text;

namespace FinalNewline.Diagnostics;

internal static class Prose
{
    private const int ListedItems = 3;
    private const int QuotedLength = 80;

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string CodePoint(int value) => "U+" + value.ToString("X4", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => Number(count) + " " + noun + (count == 1 ? "" : "s");

    public static string FirstFew(int count, Func<int, string> item)
    {
        var items = new string[Math.Min(count, ListedItems)];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = item(i);
        }

        return string.Join(", ", items) + (count > ListedItems ? $" and {Number(count - ListedItems)} more" : "");
    }

    public static string Quote(string text) => "'" + Shorten(text) + "'";

    public static string Shorten(string text)
    {
        if (text.Length <= QuotedLength)
        {
            return text;
        }

        var length = char.IsHighSurrogate(text[QuotedLength - 1]) ? QuotedLength - 1 : QuotedLength;
        return text.Substring(0, length) + "...";
    }

    /// <summary>Spells out the characters with which a file name or a value could start a line, steer a terminal or reorder text.</summary>
    public static string Printable(string text)
    {
        StringBuilder? result = null;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                result ??= new StringBuilder().Append(text, 0, i);
                result.Append(c switch
                {
                    '\n' => "\\n",
                    '\r' => "\\r",
                    '\t' => "\\t",
                    _ => "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
                });
            }
            else
            {
                result?.Append(c);
            }
        }

        return result?.ToString() ?? text;
    }
}
