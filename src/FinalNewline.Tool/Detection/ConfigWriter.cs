using System.Text;
using FinalNewline.Diagnostics;
using FinalNewline.Settings;

namespace FinalNewline.Tool.Detection;

/// <summary>
/// Writes the settings of the file types in few sections: <c>[*]</c>, and one for each group of types with the same differences.
/// </summary>
internal static class ConfigWriter
{
    /// <summary>This turns on the rule for mixed line endings, which files without <c>end_of_line</c> need.</summary>
    public static readonly string MixedEndingsKey = Keys.SeverityOf(Codes.MixedLineEndings);

    // In the order of writing, with the value for a folder that shows nothing. Until files say otherwise, the ending is left
    // to Git, and the charset to the SDK's templates, many of which write a byte order mark.
    private static readonly (string Key, string Value)[] Defaults =
    [
        (Keys.Charset, StyleCensus.Unset),
        (Keys.EndOfLine, StyleCensus.Unset),
        (Keys.IndentStyle, "space"),
        (Keys.IndentSize, "4"),
        (Keys.InsertFinalNewline, "true"),
        (Keys.TrimTrailingWhitespace, "true"),
    ];

    private const string EmptyFolderSections =
        "\n[*.{csproj,fsproj,vbproj,props,targets,slnx,xml,config,json,yml,yaml}]\nindent_size = 2\n";

    public static string Write(List<FileType> types)
    {
        var commonest = Defaults.ToDictionary(pair => pair.Key, pair => Commonest(types, pair.Key, pair.Value));

        // The commonest values win unless one type's own would need fewer sections.
        var general = types.OrderByDescending(type => type.Files).Select(type => ValuesFor(type, commonest)).Prepend(commonest)
            .Select(WithoutMark)
            .DistinctBy(values => string.Join('\n', values.Values))
            .MinBy(values => Exceptions(types, values).Count)!;

        var text = new StringBuilder("root = true\n\n[*]\n");
        text.AppendJoin("", general.Where(pair => pair.Value != StyleCensus.Unset).Select(LineOf));
        if (types.Select(type => ValuesFor(type, general)).Append(general).Any(values => values[Keys.EndOfLine] == StyleCensus.Unset))
        {
            text.Append(MixedEndingsKey).Append(" = error\n");
        }

        foreach (var (patterns, lines) in Exceptions(types, general))
        {
            text.Append("\n[").Append(SectionName(patterns)).Append("]\n").Append(lines);
        }

        return text.Append(types.Count == 0 ? EmptyFolderSections : "").ToString();
    }

    // [*] also applies to the kinds of file that are added later, and many of those do not allow a byte order mark.
    private static Dictionary<string, string> WithoutMark(Dictionary<string, string> values) =>
        values.ToDictionary(pair => pair.Key, pair => pair.Key == Keys.Charset && pair.Value != StyleCensus.Unset ? "utf-8" : pair.Value);

    private static string Commonest(List<FileType> types, string key, string fallback) =>
        types.SelectMany(type => type.Values.GetValueOrDefault(key, []), (type, value) => (value, type.Files))
            .GroupBy(vote => vote.value)
            .OrderByDescending(value => value.Sum(vote => vote.Files))
            .ThenByDescending(value => value.Key == fallback)
            .FirstOrDefault()?.Key ?? fallback;

    // A type keeps the general value wherever that is one of its winners, or it has none.
    private static Dictionary<string, string> ValuesFor(FileType type, Dictionary<string, string> general) => general.ToDictionary(
        pair => pair.Key,
        pair => type.Values.TryGetValue(pair.Key, out var winners) && !winners.Contains(pair.Value) ? winners[0] : pair.Value);

    private static List<(List<string> Patterns, string Lines)> Exceptions(List<FileType> types, Dictionary<string, string> general)
    {
        var differences = types.SelectMany(type => ValuesFor(type, general)
            .Except(general), (type, pair) => (type.Pattern, Line: LineOf(pair))).ToList();

        // Either each type is in one section, or each line is. Which needs fewer depends on how the differences combine.
        var byType = differences.GroupBy(difference => difference.Pattern, difference => difference.Line)
            .GroupBy(string.Concat, type => type.Key)
            .Select(section => (section.ToList(), section.Key))
            .ToList();
        var byLine = differences.GroupBy(difference => difference.Line, difference => difference.Pattern)
            .GroupBy(line => string.Join('\n', line))
            .Select(section => (section.First().ToList(), string.Concat(section.Select(line => line.Key))))
            .ToList();
        return byLine.Count < byType.Count ? byLine : byType;
    }

    private static string LineOf(KeyValuePair<string, string> pair) => $"{pair.Key} = {pair.Value}\n";

    public static string SectionName(List<string> patterns)
    {
        if (patterns.Count == 1)
        {
            return patterns[0];
        }

        var areExtensions = patterns.TrueForAll(pattern => pattern.StartsWith("*.", StringComparison.Ordinal));
        var choices = string.Join(',', patterns.Select(pattern => areExtensions ? pattern[2..] : pattern));
        return (areExtensions ? "*." : "") + "{" + choices + "}";
    }
}
