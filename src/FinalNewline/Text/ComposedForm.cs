using System.Text;

namespace FinalNewline.Text;

/// <summary>
/// Joins letters with the accents that follow them, as Unicode's form NFC does. macOS may hand out a file's name with the two apart.
/// <c>string.Normalize</c> would not do: it changes nothing where .NET runs without ICU, as the tool does.
/// </summary>
internal static class ComposedForm
{
    private const char FirstAccent = '\u0300';

    // Hangul syllables are numbered by their first consonant, their vowel and their last consonant.
    private const int FirstSyllable = 0xAC00;
    private const int LastSyllable = 0xD7A3;
    private const int Vowels = 21;
    private const int Finals = 28;

    public static string Of(string text)
    {
        foreach (var c in text)
        {
            if (c >= FirstAccent)
            {
                return Compose(text);
            }
        }

        return text;
    }

    private static string Compose(string text)
    {
        var result = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (result.Length > 0 && Join(result[result.Length - 1], c) is { } joined)
            {
                result[result.Length - 1] = joined;
            }
            else
            {
                result.Append(c);
            }
        }

        return result.ToString();
    }

    private static char? Join(char first, char second)
    {
        if (first is >= '\u1100' and <= '\u1112' && second is >= '\u1161' and <= '\u1175')
        {
            return (char)(FirstSyllable + ((((first - '\u1100') * Vowels) + (second - '\u1161')) * Finals));
        }

        var isOpenSyllable = first >= FirstSyllable && first <= LastSyllable && (first - FirstSyllable) % Finals == 0;
        if (isOpenSyllable && second is >= '\u11A8' and <= '\u11C2')
        {
            return (char)(first + second - '\u11A7');
        }

        var pairs = Compositions.With(second);
        for (var i = 0; i < pairs.Length; i += 2)
        {
            if (pairs[i] == first)
            {
                return pairs[i + 1];
            }
        }

        return null;
    }
}
