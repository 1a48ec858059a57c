using System.Text;
using FinalNewline.EditorConfig;
using FinalNewline.Text;

namespace FinalNewline.Tool.Detection;

/// <summary>
/// For <c>init --add</c>: the sections that give files the whitespace keys they lack, and override nothing that they have.
/// </summary>
internal static class ConfigAddition
{
    /// <summary>Returns "" if nothing is missing.</summary>
    /// <param name="fitting">The configuration that <c>init</c> would write for the files.</param>
    /// <param name="folder">Where the sections will stand.</param>
    /// <param name="files">The files that voted.</param>
    public static string For(string fitting, string folder, List<string> files)
    {
        var wanted = ConfigParser.FromText(fitting, folder);

        // A later line wins, so a key that the configuration mentions anywhere must not come again under [*].
        var configs = new ConfigTree();
        var mentioned = configs.ChainOf(folder).SelectMany(config => config.Sections).SelectMany(KeysOf).ToHashSet();
        var text = new StringBuilder();
        foreach (var section in wanted.Sections)
        {
            Append(text, section.Name, section.Pairs.Where(pair => !mentioned.Contains(pair.Key)));
        }

        // Such a key goes only to the types of which no file has it.
        var byType =
            from type in files.GroupBy(StyleCensus.PatternOf)
            let present = type.SelectMany(configs.SectionsOf).Distinct().SelectMany(KeysOf).ToHashSet()
            let pairs = wanted.Sections.Where(section => section.Matches(type.First())).SelectMany(section => section.Pairs)
            let missing = pairs.GroupBy(pair => pair.Key).Select(key => key.Last())
                .Where(pair => mentioned.Contains(pair.Key) && !present.Contains(pair.Key) && !pair.Is(StyleCensus.Unset))
            select (Pattern: type.Key, Pairs: missing.ToList());
        foreach (var alike in byType.GroupBy(type => string.Concat(type.Pairs.Select(LineOf))))
        {
            Append(text, ConfigWriter.SectionName([.. alike.Select(type => type.Pattern)]), alike.First().Pairs);
        }

        return text.ToString();
    }

    /// <summary>Appends the sections in the file's own encoding and line ending. Every byte that it had stays.</summary>
    public static byte[] Append(byte[] existing, string sections)
    {
        var text = new TextFile(existing, existing.Length, expectUtf16: existing.Contains((byte)0));
        var ending = text.Survey.CommonestEnding.Characters();
        var lines = text.IsEmpty ? sections.TrimStart() : sections;
        var added = Encoding.UTF8.GetBytes((text.IsEmpty || text.EndsInLineEnding ? lines : "\n" + lines).Replace("\n", ending));
        return [.. existing, .. text.Encoding.IsWide() ? WideText.FromUtf8(added, added.Length, text.Encoding).ToArray() : added];
    }

    private static IEnumerable<string> KeysOf(Section section) => section.Pairs.Select(pair => pair.Key);

    private static string LineOf(Pair pair) => $"{pair.Key} = {pair.Value}\n";

    private static void Append(StringBuilder text, string name, IEnumerable<Pair> pairs)
    {
        var lines = string.Concat(pairs.Select(LineOf));
        if (lines.Length > 0)
        {
            text.Append("\n[").Append(name).Append("]\n").Append(lines);
        }
    }
}
