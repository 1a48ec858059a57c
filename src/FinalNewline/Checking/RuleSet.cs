using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Rules;
using FinalNewline.Settings;

namespace FinalNewline.Checking;

/// <summary>The settings of the files that match the same sections, and the rules that they turn on.</summary>
internal sealed class RuleSet
{
    public readonly FileSettings Settings;
    public readonly List<ActiveRule> Rules = [];

    /// <summary>True also when every rule that is asked for is silenced.</summary>
    public readonly bool AsksForAny;

    /// <summary>Differs whenever the settings, the silenced codes or this program do.</summary>
    public readonly string Fingerprint;

    /// <summary><paramref name="brokenLine"/> names a line that is not valid and may have been meant for these files.</summary>
    public RuleSet(List<Pair> pairs, HashSet<string> silenced, string version, string? brokenLine = null)
    {
        Settings = new FileSettings(pairs);
        var identity = new List<string> { version };
        foreach (var rule in Rule.All)
        {
            if (rule.AskedBy(Settings) is { } origin)
            {
                AsksForAny = true;
                var severity = Settings.SeverityOf(rule.Code, Severity.Error);
                if (severity != Severity.None && !silenced.Contains(rule.Code))
                {
                    var mistake = Settings.FailedExemptionFrom(rule.Code) is { } pair ? Place(pair.Section, pair.Line) : brokenLine;
                    var veto = mistake is null ? null : mistake + " is not valid and may be meant to exempt the file";
                    Rules.Add(new ActiveRule(rule, severity, origin, veto: veto));
                    identity.Add(rule.Code + veto);
                }
            }
        }

        foreach (var pair in pairs)
        {
            identity.Add(pair.Key + "=" + pair.Value);
        }

        Fingerprint = Text.Fingerprint.Of(string.Join("\n", identity));
    }

    public static string Place(Section section, int line) => $"line {line} of {section.File.Path}";
}
