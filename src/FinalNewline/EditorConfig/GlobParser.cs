using System.Globalization;
using System.Text;

namespace FinalNewline.EditorConfig;

/// <summary>Every string is a valid glob: a bracket or brace that forms nothing represents itself.</summary>
internal sealed class GlobParser
{
    private readonly string _pattern;

    // For each [ that opens a class and each { that has a partner, the index that closes it; else 0.
    private readonly int[] _closers;
    private bool _isAnchored;

    private GlobParser(string pattern)
    {
        _pattern = pattern;
        _closers = new int[pattern.Length];
    }

    public static GlobNode Parse(string pattern)
    {
        var parser = new GlobParser(pattern);
        parser.FindClosers();
        var body = parser.ParseSequence(pattern.StartsWith("/", StringComparison.Ordinal) ? 1 : 0, pattern.Length);
        return parser._isAnchored ? body : new GlobNode.Sequence([new GlobNode.Folders(), body]);
    }

    public static int ReadCodePoint(string text, ref int index) =>
        char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text[index++], text[index++]) : text[index++];

    private void FindClosers()
    {
        var openBraces = new List<int>();
        var bracketEnd = -1;
        var lastSlash = -1;
        for (var i = 0; i < _pattern.Length; i++)
        {
            switch (_pattern[i])
            {
                case '\\':
                    i++;
                    _isAnchored |= i < _pattern.Length && _pattern[i] == '/';
                    break;
                case '/':
                    _isAnchored |= i > bracketEnd || bracketEnd == _pattern.Length;
                    break;
                case '[':
                    bracketEnd = bracketEnd > i ? bracketEnd : FindBracketEnd(i, out lastSlash);

                    // The core tests want brackets that contain a slash to be plain text.
                    if (bracketEnd < _pattern.Length && lastSlash < i && bracketEnd > i + (_pattern[i + 1] == '!' ? 2 : 1))
                    {
                        _closers[i] = bracketEnd;
                        i = bracketEnd;
                    }

                    break;
                case '{':
                    openBraces.Add(i);
                    break;
                case '}' when openBraces.Count > Limits.BraceNesting:
                    throw new LimitException($"The pattern nests braces more than {Limits.BraceNesting} deep");
                case '}' when openBraces.Count > 0:
                    _closers[openBraces[openBraces.Count - 1]] = i;
                    openBraces.RemoveAt(openBraces.Count - 1);
                    break;
            }
        }
    }

    private int FindBracketEnd(int open, out int lastSlash)
    {
        lastSlash = -1;
        var i = open;
        for (; i < _pattern.Length && _pattern[i] != ']'; i += _pattern[i] == '\\' ? 2 : 1)
        {
            lastSlash = _pattern[i] == '/' ? i : lastSlash;
        }

        return Math.Min(i, _pattern.Length);
    }

    private GlobNode.Sequence ParseSequence(int start, int end)
    {
        var parts = new List<GlobNode>();
        var text = new StringBuilder();
        for (var i = start; i < end; i++)
        {
            if (ParseWildcard(ref i, end) is { } wildcard)
            {
                EndText();
                parts.Add(wildcard);
            }
            else
            {
                i += _pattern[i] == '\\' && i + 1 < end ? 1 : 0;
                text.Append(_pattern[i]);
            }
        }

        EndText();
        return new GlobNode.Sequence(parts);

        void EndText()
        {
            if (text.Length > 0)
            {
                parts.Add(new GlobNode.Literal(text.ToString()));
                text.Clear();
            }
        }
    }

    // Leaves the index on the wildcard's last character.
    private GlobNode? ParseWildcard(ref int index, int end)
    {
        var open = index;
        var close = _closers[open];
        switch (_pattern[open])
        {
            case '?':
                return new GlobNode.Character(['/', '/'], isNegated: true);
            case '*':
                while (index + 1 < end && _pattern[index + 1] == '*')
                {
                    index++;
                }

                if (index > open && index + 1 < end && _pattern[index + 1] == '/')
                {
                    index++;
                    return new GlobNode.Folders();
                }

                return new GlobNode.Star(crossesFolders: index > open);
            case '[' when close > 0:
                index = close;
                return ParseClass(open + 1, close);
            case '{' when close > 0 && (ParseChoice(open + 1, close) ?? (GlobNode?)ParseNumbers(open + 1, close)) is { } braces:
                index = close;
                return braces;
            default:
                return null;
        }
    }

    private GlobNode.Character ParseClass(int start, int end)
    {
        var isNegated = _pattern[start] == '!';
        var ranges = new List<int>();
        for (var i = isNegated ? start + 1 : start; i < end;)
        {
            var first = ReadEscaped(ref i);
            var isRange = i + 1 < end && _pattern[i] == '-';
            i += isRange ? 1 : 0;
            ranges.Add(first);
            ranges.Add(isRange ? ReadEscaped(ref i) : first);
        }

        return new GlobNode.Character(ranges, isNegated);
    }

    private int ReadEscaped(ref int index)
    {
        index += _pattern[index] == '\\' ? 1 : 0;
        return ReadCodePoint(_pattern, ref index);
    }

    private GlobNode.Choice? ParseChoice(int start, int end)
    {
        var choices = new List<GlobNode>();
        for (var i = start; i < end; i++)
        {
            if (_pattern[i] == ',')
            {
                choices.Add(ParseSequence(start, i));
                start = i + 1;
            }
            else
            {
                i = _pattern[i] == '\\' ? i + 1 : Math.Max(i, _closers[i]);
            }
        }

        if (choices.Count == 0)
        {
            return null;
        }

        choices.Add(ParseSequence(start, end));
        return new GlobNode.Choice(choices);
    }

    private GlobNode.Number? ParseNumbers(int start, int end)
    {
        var dots = _pattern.IndexOf("..", start, end - start, StringComparison.Ordinal);
        return dots >= 0 && ParseInteger(start, dots) is { } least && ParseInteger(dots + 2, end) is { } most && least <= most
            ? new GlobNode.Number(least, most)
            : null;
    }

    private decimal? ParseInteger(int start, int end)
    {
        var digits = _pattern.Substring(start, end - start);
        return decimal.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? value : null;
    }
}
