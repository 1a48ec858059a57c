using System.Text.RegularExpressions;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Detection;

/// <summary>Reads the indentation that a file declares for Vim or Emacs, which outranks what is measured.</summary>
internal static class Modelines
{
    // Vim reads five lines at each end; Emacs two at the start and this many characters at the end.
    private const int VimLines = 5;
    private const int EdgeBytes = 3000;

    private const string VimModeline = @"(?:^|\s)(?:vi|[vV]im|ex):(.*)";
    private const string VimOption = @"([a-z]+)(?:=([^\s:]*))?";
    private const string EmacsVariable = @"(?<![a-z-])([a-z-]+): *([^\s;]+)";

    public static Indentation Apply(TextFile text, Indentation measured)
    {
        var head = Edge(text, text.Start, Math.Min(text.End, text.Start + EdgeBytes));
        var tail = Edge(text, Math.Max(text.Start, text.End - EdgeBytes), text.End);
        if (head.Take(VimLines).Concat(tail.Skip(tail.Length - VimLines)).Select(line => Regex.Match(line, VimModeline))
            .LastOrDefault(match => match.Success) is { } vim)
        {
            var options = Options(VimOption, vim.Groups[1].Value);
            bool? usesTabs = null;
            if (options.Keys.Any(name => name is "noet" or "noexpandtab" or "et" or "expandtab"))
            {
                usesTabs = options.ContainsKey("noet") || options.ContainsKey("noexpandtab");
            }

            var step = Size(options, ["sw", "shiftwidth", "sts", "softtabstop"]);
            return Declare(measured, "Vim modeline", usesTabs, step, Size(options, ["ts", "tabstop"]));
        }

        var emacs = Options(EmacsVariable, string.Join("\n", head.Take(2)
            .Select(line => line.Split(["-*-"], StringSplitOptions.None) is { Length: >= 3 } parts ? parts[1] : "")
            .Concat(tail.SkipWhile(line => line.IndexOf("Local Variables:", StringComparison.OrdinalIgnoreCase) < 0))));
        return Declare(
            measured,
            "Emacs variables",
            emacs.TryGetValue("indent-tabs-mode", out var mode) ? mode != "nil" : null,
            Size(emacs, emacs.Keys.Where(name => Regex.IsMatch(name, "(^|-)(offset|indent-level)$"))),
            Size(emacs, ["tab-width"]));
    }

    private static Indentation Declare(Indentation measured, string source, bool? usesTabs, int step, int tabWidth)
    {
        var style = usesTabs switch { true => IndentStyle.Tabs, false => IndentStyle.Spaces, null => measured.Style };
        var declaredSize = step > 0 ? step : tabWidth;
        var size = declaredSize > 0 || style == IndentStyle.Tabs ? declaredSize : measured.Size;
        return usesTabs is null && step == 0 && tabWidth == 0 ? measured : new Indentation(style, size, source);
    }

    private static string[] Edge(TextFile text, int start, int end) =>
        text.GetString(start, end).TrimEnd('\r', '\n').Split(["\r\n", "\r", "\n"], StringSplitOptions.None);

    private static Dictionary<string, string> Options(string pattern, string text) =>
        Regex.Matches(text, pattern).Cast<Match>()
            .GroupBy(match => match.Groups[1].Value).ToDictionary(group => group.Key, group => group.Last().Groups[2].Value);

    private static int Size(Dictionary<string, string> options, IEnumerable<string> names) =>
        names.Where(options.ContainsKey).Select(name => Keys.ParseNumber(options[name])).FirstOrDefault(size => size > 0);
}
