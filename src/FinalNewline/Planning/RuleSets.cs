using FinalNewline.EditorConfig;
using FinalNewline.Settings;

namespace FinalNewline.Checking;

/// <summary>Resolves paths to rule sets. It matches only the sections that hold a key of ours, and builds each combination of them once.</summary>
internal sealed class RuleSets(RunOptions options)
{
    /// <summary>Differs for every change of the engine's code, released or not.</summary>
    public static readonly string Version = typeof(RuleSets).Module.ModuleVersionId.ToString();

    public readonly ConfigTree Configs = new();

    private readonly Dictionary<ConfigFile, List<Section>> _relevantSections = [];
    private readonly Combination _none = new(null, null);

    /// <summary>Null below an <c>.editorconfig</c> that could not be read.</summary>
    public RuleSet? For(string path, string folder)
    {
        var combination = _none;
        foreach (var file in Configs.ChainOf(folder))
        {
            if (file.Unusable is not null)
            {
                return null;
            }

            foreach (var section in RelevantSections(file))
            {
                combination = section.Matches(path) || section.BrokenHeader?.MayMean(path, file.Folder.Length) == true
                    ? combination.With(section)
                    : combination;
            }
        }

        return combination.Rules ??= new RuleSet(combination.Pairs(IsNeeded), options, combination.BrokenLine);
    }

    // A team's own rule may ask for any key.
    private bool IsNeeded(Pair pair) => options.OwnRules is not null || Keys.IsOurs(pair.Key);

    private List<Section> RelevantSections(ConfigFile file)
    {
        if (!_relevantSections.TryGetValue(file, out var relevant))
        {
            ConfigValidator.Validate(file, options.OwnRules);
            _relevantSections[file] = relevant =
                file.Sections.FindAll(section => section.Pairs.Exists(IsNeeded) || MistakeIn(section) > 0);
        }

        return relevant;
    }

    // The line of one of our keys without its equals sign, as in "generated_code: true". Else 0.
    private static int MistakeIn(Section section) =>
        section.BrokenLines.Count == 0 ? 0 : section.BrokenLines.Find(line => Keys.IsOurs(line.Value.Split(' ', '\t', ':')[0].ToLowerInvariant())).Key;

    private sealed class Combination(Combination? earlier, Section? last)
    {
        public readonly string? BrokenLine =
            last is not null && (last.BrokenHeader?.Line ?? MistakeIn(last)) is > 0 and var line ? RuleSet.Place(last, line) : earlier?.BrokenLine;

        public RuleSet? Rules;

        private readonly Combination? _earlier = earlier;
        private readonly Section? _last = last;
        private readonly Dictionary<Section, Combination> _longer = [];

        public Combination With(Section section) => _longer.TryGetValue(section, out var longer) ? longer : _longer[section] = new Combination(this, section);

        public List<Pair> Pairs(Predicate<Pair> isNeeded)
        {
            var pairs = new List<Pair>();
            for (var combination = this; combination._last is { } section; combination = combination._earlier!)
            {
                for (var i = section.Pairs.Count - 1; i >= 0 && section.BrokenHeader is null; i--)
                {
                    if (isNeeded(section.Pairs[i]))
                    {
                        pairs.Add(section.Pairs[i]);
                    }
                }
            }

            pairs.Reverse();
            return pairs;
        }
    }
}
