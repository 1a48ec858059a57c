using System.Text;

namespace FinalNewline.EditorConfig;

/// <summary>
/// A section name as a pattern. Matching takes time in proportion to the pattern's length times the path's, at the worst.
/// </summary>
internal sealed class Glob
{
    private const string Special = "*?[]{},\\/";

    private readonly string[]? _suffixes;
    private readonly GlobNode? _pattern;

    /// <exception cref="LimitException">The pattern is too long or too deeply nested.</exception>
    public Glob(string pattern)
    {
        if (pattern.Length > Limits.SectionNameLength)
        {
            throw new LimitException($"The pattern is longer than {Limits.SectionNameLength} characters");
        }

        _suffixes = AsSuffixes(pattern);
        _pattern = _suffixes is null ? GlobParser.Parse(pattern) : null;
    }

    public static string Escape(string path)
    {
        var result = new StringBuilder();
        foreach (var c in path)
        {
            result.Append(c != '/' && Special.IndexOf(c) >= 0 ? "\\" : "").Append(c);
        }

        return result.ToString();
    }

    /// <summary>Matches the part of a native path from <paramref name="start"/> on.</summary>
    public bool Matches(string path, int start = 0)
    {
        if (_suffixes is null)
        {
            return _pattern!.Matches(path.Substring(start).Replace(Path.DirectorySeparatorChar, '/'));
        }

        foreach (var suffix in _suffixes)
        {
            if (path.EndsWith(suffix, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    // Nearly every real section is *, *.cs or *.{cs,vb}. Those need neither the parser nor its time to compile.
    private static string[]? AsSuffixes(string pattern)
    {
        var special = Special.ToCharArray();
        if (!pattern.StartsWith("*", StringComparison.Ordinal))
        {
            return null;
        }

        var open = pattern.IndexOfAny(special, 1);
        if (open < 0)
        {
            return [pattern.Substring(1)];
        }

        if (pattern[open] != '{' || pattern[pattern.Length - 1] != '}')
        {
            return null;
        }

        var choices = pattern.Substring(open + 1, pattern.Length - open - 2).Split(',');
        for (var i = 0; i < choices.Length; i++)
        {
            if (choices.Length == 1 || choices[i].IndexOfAny(special) >= 0)
            {
                return null;
            }

            choices[i] = pattern.Substring(1, open - 1) + choices[i];
        }

        return choices;
    }
}
