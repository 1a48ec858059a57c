using System.Text.RegularExpressions;

namespace FinalNewline.EditorConfig;

/// <summary>
/// The name that a section was probably meant to have. Every name is a valid glob, so a habit from a shell, from
/// <c>.gitignore</c> or from Windows is no error. It only makes the section not match its files.
/// </summary>
internal sealed class Respelling(string name, string cause)
{
    public const string NamesFolder = "it names a folder, and a section matches only files";

    public readonly string Name = name;

    /// <summary>What is wrong with the name as it is written. The words follow "because".</summary>
    public readonly string Cause = cause;

    private static readonly char[] SuspectCharacters = " \t\\;|()\"'".ToCharArray();

    /// <summary>Returns null for a name that is sound.</summary>
    public static Respelling? Of(string name)
    {
        if (IsPlainlySound(name) || name.Length > Limits.SectionNameLength / 2)
        {
            return null;
        }

        var corrected = name;
        string? cause = null;
        foreach (var (correct, why) in Habits.All)
        {
            var next = correct(corrected);
            if (next != corrected)
            {
                corrected = next;
                cause ??= why;
            }
        }

        return cause is null || corrected.Length == 0 ? null : new Respelling(corrected, cause);
    }

    // Nearly every real name passes here, which saves a build the time to load regular expressions.
    private static bool IsPlainlySound(string name)
    {
        if (name.Length == 0 || name.IndexOfAny(SuspectCharacters) >= 0 || name[name.Length - 1] == '/')
        {
            return false;
        }

        if (name.Contains("./") || name.Contains("/,") || name.Contains("/}"))
        {
            return false;
        }

        var open = name.IndexOf('{');
        var close = name.IndexOf('}');
        if (open < 0)
        {
            return !name.Contains(",");
        }

        var isOneChoice = close > open && open == name.LastIndexOf('{') && name.IndexOf(',') > open && name.LastIndexOf(',') < close;
        return isOneChoice && name.Contains(",") && !name.Contains(".{.") && !name.Contains(".{*");
    }

    private static class Habits
    {
        // Each works on what those above it have left.
        public static readonly (Func<string, string> Correct, string Cause)[] All =
        [
            (Replace(@"^\s+|(?<!\\)\s+$", ""), "the spaces around it are part of the name"),
            (Replace("^[\"'](.+)[\"']$", "$1"), "its quotes are part of the name"),
            (UseSlashes, "a backslash escapes the next character, and only '/' separates folders"),
            (Replace(@"^\./(?=[^/]*$)", "/"), "'./' matches no folder"),
            (Replace(@"(?<=^|[{,/])\./", ""), "'./' matches no folder"),
            (Replace(@"(?<=\*\.)[(\[](\w+(?:\s*[,|]\s*\w+)+)[)\]]$", "{$1}"), "alternatives must be in braces"),
            (Replace(@"^([^{}\\]*\{[^{}\\]*,[^{}\\]*)$", "$1}"), "its brace is not closed"),
            (JoinList, "a list needs braces and commas"),
            (InBraces(@"(?<!\\)[;|]", ","), "only a comma separates alternatives"),
            (InBraces(@"(?<=[{,])\s+|(?<!\\)\s+(?=[,}])", ""), "a space beside a comma or a brace is part of the name"),
            (DropRepeatedDots, "the dot appears both before and inside the braces"),
            (Replace(@"(?<![{\\])\{((?:[^{},\\.]|\.(?!\.))+)\}(?!\})", "$1"), "braces without a comma are part of the name"),
            (Replace(@"(?<=\*\*)/$", ""), NamesFolder),
            (Replace(@"/(?=$|,|\}$)", "/**"), NamesFolder),
        ];

        private static Func<string, string> Replace(string pattern, string replacement) =>
            name => Regex.Replace(name, pattern, replacement);

        private static Func<string, string> InBraces(string pattern, string replacement) =>
            name => Regex.Replace(name, @"(?<!\\)\{.*\}", braces => Regex.Replace(braces.Value, pattern, replacement));

        // A backslash is meant as an escape before a character that needs one, and before the dot of an extension.
        private static string UseSlashes(string name)
        {
            var beforeBrace = name.Contains("\\}") || !name.Contains("}") ? "" : "{";
            return Regex.Replace(name, $@"\\\\|\\(?=[\w*{beforeBrace}]|$)", "/");
        }

        // As in "*.cs, *.vb" and "*.cs,vb". A name with a space or a comma in it, such as "My Notes.txt", is no list.
        private static string JoinList(string name)
        {
            if (Regex.Match(name, @"^([^{},;|\s]*\*\.)(\w+(?:\s*[,;|]\s*\w+)+)$") is { Success: true } extensions)
            {
                return $"{extensions.Groups[1].Value}{{{extensions.Groups[2].Value}}}";
            }

            var parts = Regex.Split(name, @"\s*(?<![\\]|\{[^}]*|\[[^\]]*)(?:[,;|]\s*|\s+(?=\*\.))");
            var isList = parts.Length > 1 && !parts.Contains("")
                && (parts.Skip(1).Any(part => part.Contains("*")) || parts.All(part => part.Contains(".")));
            return isList ? $"{{{string.Join(",", parts)}}}" : name;
        }

        private static string DropRepeatedDots(string name) =>
            Regex.Replace(name, @"(?<=\*\.)\{[^{}]*\}", braces => Regex.Replace(braces.Value, @"(?<=[{,])\*?\.", ""));
    }
}
