using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Rules;
using FinalNewline.Settings;

namespace FinalNewline.Checking;

/// <summary>The settings of the files that match the same sections, and the rules that they turn on.</summary>
internal sealed class RuleSet
{
    public readonly FileSettings Settings;

    /// <summary>Differs whenever the settings, the silenced codes or this program do.</summary>
    public readonly string Fingerprint;

    private readonly HashSet<string> _silenced;
    private readonly string? _brokenLine;
    private List<ActiveRule>? _rules;

    /// <summary><paramref name="brokenLine"/> names a line that is not valid and may have been meant for these files.</summary>
    public RuleSet(List<Pair> pairs, HashSet<string> silenced, string version, string? brokenLine = null)
    {
        (Settings, _silenced, _brokenLine) = (new FileSettings(pairs), silenced, brokenLine);
        var identity = new List<string> { version, string.Join(";", silenced), brokenLine ?? "" };
        foreach (var pair in pairs)
        {
            // The line, because a finding may name an invalid pair by it.
            identity.Add(Prose.Number(pair.Line) + pair.Key + "=" + pair.Value);
        }

        Fingerprint = Text.Fingerprint.Of(string.Join("\n", identity));
    }

    /// <summary>Made on first use, so that a build in which nothing has changed loads no rule. Threads that race make equal lists.</summary>
    public List<ActiveRule> Rules => _rules ??= FindRules();

    /// <summary>True also when every rule that is asked for is silenced.</summary>
    public bool AsksForAny => Array.Exists(Rule.All, rule => rule.AskedBy(Settings) is not null);

    public static string Place(Section section, int line) => $"line {line} of {section.File.Path}";

    private List<ActiveRule> FindRules()
    {
        var rules = new List<ActiveRule>();
        foreach (var rule in Rule.All)
        {
            if (rule.AskedBy(Settings) is { } origin && Settings.SeverityOf(rule.Code, Severity.Error) is not Severity.None and var severity
                && !_silenced.Contains(rule.Code))
            {
                var mistake = Settings.FailedExemptionFrom(rule.Code) is { } pair ? Place(pair.Section, pair.Line) : _brokenLine;
                rules.Add(new ActiveRule(rule, severity, origin, veto: mistake is null ? null : mistake + " is not valid and may be meant to exempt the file"));
            }
        }

        return rules;
    }
}
