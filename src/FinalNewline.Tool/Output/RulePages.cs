using System.Text.RegularExpressions;

namespace FinalNewline.Tool.Output;

/// <summary>The manual's page for a code. The tool carries docs/rules.md along, since an installed package has no docs at hand.</summary>
internal static partial class RulePages
{
    public static bool IsCode(string text) => Code().IsMatch(text);

    public static string? Of(string code)
    {
        using var reader = new StreamReader(typeof(RulePages).Assembly.GetManifestResourceStream("rules.md")!);
        var manual = Link().Replace(reader.ReadToEnd().ReplaceLineEndings("\n"), "$1");
        var sections = manual.Split("\n## ");
        if (Array.Find(sections, section => section.StartsWith(code, StringComparison.OrdinalIgnoreCase)) is { } page)
        {
            var legend = sections[0].Split('\n').First(line => line.Contains('␊'));
            return $"{page}{(page.IndexOfAny(['␊', '·']) >= 0 ? $"\n{legend}\n" : "")}\n{sections[1].TrimEnd()}";
        }

        var row = Array.Find(manual.Split('\n'), line => line.StartsWith($"| {code} ", StringComparison.OrdinalIgnoreCase));
        return row?.Split('|', StringSplitOptions.TrimEntries) is [_, var name, var severity, var meaning, _]
            ? $"{name} ({severity}): {meaning}"
            : null;
    }

    [GeneratedRegex(@"\AFNL\d+\z", RegexOptions.IgnoreCase)]
    private static partial Regex Code();

    [GeneratedRegex(@"\[([^\]\n]+)\]\([^)\n]+\)")]
    private static partial Regex Link();
}
