using System.Globalization;
using System.Text.RegularExpressions;
using FinalNewline.EditorConfig;

namespace FinalNewline.Tests.Support;

/// <summary>Does what a message says, as a user would.</summary>
internal static partial class Advice
{
    /// <summary>Adds the lines that a message lists for <c>.gitattributes</c> and <c>.editorconfig</c>.</summary>
    public static void AddLines(Sandbox sandbox, string message)
    {
        // The last place comes first, so that the line numbers of the others stay right.
        foreach (var step in Step().Matches(message).OrderByDescending(LineAbove))
        {
            var file = step.Groups["file"].Value;
            var lines = File.Exists(sandbox[file]) ? File.ReadAllLines(sandbox[file]).ToList() : [];
            lines.InsertRange(Math.Min(LineAbove(step), lines.Count), step.Groups["text"].Captures.Select(text => text.Value));
            sandbox.Write(file, string.Join('\n', lines) + "\n");
        }
    }

    /// <summary>Gives a line of <c>.editorconfig</c> the first value that the message offers, if it offers one.</summary>
    public static void ChangeLine(Pair line, string message)
    {
        if (OfferedValue().Match(message) is { Success: true } offer)
        {
            var lines = File.ReadAllLines(line.Section.File.Path);
            lines[line.Line - 1] = $"{line.Key} = {offer.Groups[1].Value}";
            File.WriteAllText(line.Section.File.Path, string.Join('\n', lines) + "\n");
        }
    }

    /// <summary>Runs the quoted Git commands, and returns their exit codes.</summary>
    public static int[] RunGitCommands(Sandbox sandbox, string message) =>
        [.. GitCommand().Matches(message).Select(command => sandbox.TryGit(command.Groups[1].Value.Split(' ')).ExitCode)];

    private static int LineAbove(Match step)
    {
        if (step.Groups["line"].Success)
        {
            return int.Parse(step.Groups["line"].Value, CultureInfo.InvariantCulture);
        }

        return step.Groups["top"].Success ? 0 : int.MaxValue;
    }

    [GeneratedRegex(@"(?:(?<top>top) of |end of |end |at )(?<file>\S+?)(?::(?<line>\d+))? (?:add|with) "
        + "(?:'(?<text>[^']+)'(?:, | with | and )?)+")]
    private static partial Regex Step();

    [GeneratedRegex("(?i)change (?:it|this line) to '([^']+)'")]
    private static partial Regex OfferedValue();

    [GeneratedRegex("'git ([^']*)'")]
    private static partial Regex GitCommand();
}
