using System.Globalization;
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

    public RuleSet(List<Pair> pairs, HashSet<string> silenced, string version)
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
                    Rules.Add(new ActiveRule(rule, severity, origin));
                    identity.Add(rule.Code);
                }
            }
        }

        foreach (var pair in pairs)
        {
            identity.Add(pair.Key + "=" + pair.Value);
        }

        Fingerprint = Hash(string.Join("\n", identity));
    }

    // FNV-1a: string.GetHashCode differs between processes, and the cryptographic hashes take longer to load than a small project to check.
    private static string Hash(string text)
    {
        var hash = 14695981039346656037;
        foreach (var c in text)
        {
            hash = unchecked((hash ^ c) * 1099511628211);
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
