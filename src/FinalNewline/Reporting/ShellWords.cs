using System.Globalization;
using System.Text;
using FinalNewline.Diagnostics;
using FinalNewline.Files;

namespace FinalNewline.Reporting;

/// <summary>Writes the words of an advised command so that the user's shell passes them on unchanged.</summary>
internal static class ShellWords
{
    // Git Bash sets this variable. Git's hooks have it too, but whoever reads their output may be in any shell.
    public static bool IsWindowsShell => Paths.IsWindows && (!IsSet("MSYSTEM") || IsSet("GIT_EXEC_PATH"));

    public static string Quote(string word) => Quote(word, IsWindowsShell);

    public static string Quote(string word, bool isForWindows)
    {
        if (word.Length > 0 && word[0] != '@' && word.All(c => char.IsLetterOrDigit(c) || "_-+=./:@".IndexOf(c) >= 0))
        {
            return word;
        }

        if (!isForWindows)
        {
            return Prose.Printable(word) == word ? $"'{word.Replace("'", "'\\''")}'" : WithEscapes(word);
        }

        // Double quotes work in cmd, PowerShell and Git Bash alike, unless the last two would expand something inside them.
        return word.IndexOfAny(['$', '`', '"', '%']) < 0 ? $"\"{word}\"" : $"'{word.Replace("'", "''")}'";
    }

    /// <summary>A path as an argument, from the folder in which the user will type the command.</summary>
    public static string Path(string path, string userFolder)
    {
        var relative = Paths.Relative(userFolder, path);
        if (relative.Length == 0)
        {
            return ".";
        }

        return Quote(relative[0] == '-' ? "./" + relative : relative);
    }

    private static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is not null;

    // No message may contain a control character, so such a word is written as Bash's and Zsh's $'...'.
    private static string WithEscapes(string word)
    {
        var quoted = new StringBuilder("$'");
        foreach (var value in Encoding.UTF8.GetBytes(word))
        {
            if (value is < 0x20 or >= 0x7F or (byte)'\'' or (byte)'\\')
            {
                quoted.Append("\\x").Append(value.ToString("x2", CultureInfo.InvariantCulture));
            }
            else
            {
                quoted.Append((char)value);
            }
        }

        return quoted.Append('\'').ToString();
    }
}
