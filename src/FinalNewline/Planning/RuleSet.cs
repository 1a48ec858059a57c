using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Rules;
using FinalNewline.Settings;

namespace FinalNewline.Planning;

/// <summary>The settings of the files that match the same sections, and the rules that they turn on.</summary>
internal sealed class RuleSet
{
    public readonly FileSettings Settings;

    /// <summary>Differs whenever the settings, the silenced codes or a team's own rules do.</summary>
    public readonly string Fingerprint;

    private readonly PlanOptions _options;
    private readonly string? _brokenLine;
    private readonly MeantSettings? _meant;
    private List<ActiveRule>? _rules;

    /// <summary><paramref name="brokenLine"/> names a line that is not valid and may have been meant for these files.</summary>
    public RuleSet(List<Pair> pairs, PlanOptions options, string? brokenLine = null, MeantSettings? meant = null)
    {
        Settings = new FileSettings(pairs);
        _options = options;
        _brokenLine = brokenLine;
        _meant = meant;
        var identity = new List<string> { options.OwnRulesIdentity, options.NoWarn.ToString(), brokenLine ?? "" };
        identity.Add(meant is null ? "" : Place(meant.Missing, meant.Missing.Line));
        foreach (var pair in meant is null ? pairs : [.. pairs, .. meant.Pairs])
        {
            // The line number counts too, because a finding may name an invalid pair by it.
            identity.Add(Prose.Number(pair.Line) + pair.Key + "=" + pair.Value);
        }

        Fingerprint = Text.Fingerprint.Of(string.Join("\n", identity));
    }

    /// <summary>Made on first use. Threads that race make equal lists.</summary>
    public List<ActiveRule> Rules => _rules ??= FindRules();

    /// <summary>True also when every rule that is asked for is silenced.</summary>
    public bool AsksForAny => _options.AllRules.Any(rule => rule.IsAskedFor(Settings));

    public static string Place(Section section, int line) => $"line {line} of {section.File.Path}";

    private List<ActiveRule> FindRules()
    {
        var rules = new List<ActiveRule>();
        foreach (var rule in _options.AllRules)
        {
            if (!rule.IsAskedFor(Settings) || _options.NoWarn.Silences(rule.Code))
            {
                continue;
            }

            var severity = Settings.SeverityOf(rule.Code);
            if (severity != Severity.None)
            {
                rules.Add(new ActiveRule(rule, severity, rule.AskedBy(Settings), veto: VetoOf(rule)));
            }
        }

        return rules;
    }

    private string? VetoOf(Rule rule)
    {
        var mistake = Settings.FailedExemptionFrom(rule.Code) is { } pair ? Place(pair.Section, pair.Line) : _brokenLine;
        if (mistake is not null)
        {
            return mistake + " is not valid and may be meant to exempt the file";
        }

        return _meant is not null && _meant.WouldChange(rule, Settings)
            ? $"the section at {Place(_meant.Missing, _meant.Missing.Line)} misses the file and may be meant to exempt it"
            : null;
    }
}
