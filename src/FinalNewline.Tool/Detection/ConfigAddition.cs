using System.Text;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Tool.Detection;

/// <summary>
/// For <c>init --add</c>: the sections that give files the whitespace keys they lack, and override nothing that they have.
/// </summary>
internal static class ConfigAddition
{
    // A reviewer must be able to read a section's name at a glance.
    private const int MostPatternsPerSection = 5;

    // A repository has dozens of types with a file or two each, which would make the addition long and say little.
    private const int MostTypesWithOwnKeys = 8;

    /// <summary>Returns "" if nothing is missing.</summary>
    /// <param name="fitting">The configuration that <c>init</c> would write for the files.</param>
    /// <param name="folder">The folder of the .editorconfig that gets the sections.</param>
    /// <param name="types">The types of the files that voted.</param>
    public static string For(string fitting, string folder, List<FileType> types)
    {
        var wanted = ConfigParser.FromText(fitting, folder);

        // A later line wins, so a key that the configuration mentions anywhere must not come again under [*].
        var configs = new ConfigTree();
        var mentioned = configs.ChainOf(folder).SelectMany(config => config.Sections).SelectMany(KeysOf).ToHashSet();
        var sectionsForAllFiles = configs.ChainOf(folder).SelectMany(config => config.Sections).Where(section => section.Name == "*");
        if (new FileSettings([.. sectionsForAllFiles.SelectMany(section => section.Pairs)]).EndOfLine != LineEnding.None)
        {
            wanted.Sections.ForEach(section => section.Pairs.RemoveAll(pair => pair.WrittenKey == ConfigWriter.MixedEndingsKey));
        }

        var text = new StringBuilder();
        foreach (var section in wanted.Sections)
        {
            var pairs = section.Pairs.Where(pair => !mentioned.Contains(pair.Key)).ToList();
            if (section.Name.Split(',').Length <= MostPatternsPerSection)
            {
                Append(text, section.Name, pairs);
            }
            else
            {
                AppendForTypes(text, types.Where(type => section.Matches(type.Paths[0])), pairs);
            }
        }

        // Such a key goes only to the commonest types, and only if none of their files has it.
        var byType =
            from type in types.OrderByDescending(type => type.Files).Take(MostTypesWithOwnKeys)
            let present = type.Paths.SelectMany(configs.SectionsOf).Distinct().SelectMany(KeysOf).ToHashSet()
            let pairs = wanted.Sections.Where(section => section.Matches(type.Paths[0])).SelectMany(section => section.Pairs)
            let missing = pairs.GroupBy(pair => pair.Key).Select(key => key.Last())
                .Where(pair => mentioned.Contains(pair.Key) && !present.Contains(pair.Key) && !pair.Is(StyleCensus.Unset))
            select (Type: type, Pairs: missing.ToList());
        foreach (var alike in byType.GroupBy(entry => string.Concat(entry.Pairs.Select(LineOf))))
        {
            AppendForTypes(text, alike.Select(entry => entry.Type), alike.First().Pairs);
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

    private static string LineOf(Pair pair) => $"{pair.WrittenKey} = {pair.Value}\n";

    // Extensions and whole names go into sections of their own, so that the extensions can share one "*.".
    private static void AppendForTypes(StringBuilder text, IEnumerable<FileType> types, List<Pair> pairs)
    {
        var kinds = types.Select(type => type.Pattern).Order(StringComparer.Ordinal).GroupBy(pattern => pattern.StartsWith('*'));
        foreach (var patterns in kinds.SelectMany(kind => kind.Chunk(MostPatternsPerSection)))
        {
            Append(text, ConfigWriter.SectionName([.. patterns]), pairs);
        }
    }

    private static void Append(StringBuilder text, string name, IEnumerable<Pair> pairs)
    {
        var lines = string.Concat(pairs.Select(LineOf));
        if (lines.Length > 0)
        {
            text.Append("\n[").Append(name).Append("]\n").Append(lines);
        }
    }
}
