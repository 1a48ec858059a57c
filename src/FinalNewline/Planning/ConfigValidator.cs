using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.OwnRules;
using FinalNewline.Settings;

namespace FinalNewline.Planning;

/// <summary>Adds FNL902 for our keys. The keys of other tools are not validated.</summary>
internal static class ConfigValidator
{
    public static void Validate(ConfigFile file, List<OwnRule>? ownRules = null)
    {
        foreach (var pair in file.Preamble.Pairs)
        {
            if (Keys.IsOurs(pair.Key))
            {
                Warn(pair, "is not in a section. Put it under one, such as [*]");
            }
            else if (pair.Key == "root" && !pair.Is("true") && !pair.Is("false"))
            {
                WarnOfValue(pair, "use true or false");
            }
        }

        foreach (var section in file.Sections)
        {
            foreach (var pair in section.Pairs)
            {
                var isForOwnRule = ownRules is not null && IsSeverityOfAny(ownRules, pair);
                var advice = isForOwnRule ? Keys.Advice(pair) : Advice(pair);
                if (advice is not null)
                {
                    WarnOfValue(pair, advice);
                }
            }
        }
    }

    public static bool IsForUs(Pair pair, List<OwnRule>? ownRules) =>
        Keys.IsOurs(pair.Key) || (ownRules is not null && IsSeverityOfAny(ownRules, pair));

    /// <summary>Returns what to write instead of the value. Returns null if the value is valid or the key is not ours.</summary>
    public static string? Advice(Pair pair)
    {
        if (pair.Key == Keys.Language && !pair.Is("unset"))
        {
            return Catalog.Advice(pair.Value);
        }

        return Keys.IsOurs(pair.Key) ? Keys.Advice(pair) : null;
    }

    private static bool IsSeverityOfAny(List<OwnRule> rules, Pair pair) =>
        rules.Exists(rule => pair.Key.Equals(Keys.SeverityOf(rule.Code), StringComparison.OrdinalIgnoreCase));

    private static void WarnOfValue(Pair pair, string advice)
    {
        var hasComment = !Keys.IsPattern(pair.Key) && Keys.AsRead(pair).Value.IndexOfAny(['#', ';']) >= 0;
        Warn(pair, "is not valid: " + advice + (hasComment ? ". A comment needs a line of its own" : ""));
    }

    private static void Warn(Pair pair, string problem)
    {
        var line = Prose.Quote(pair.WrittenKey + " = " + pair.Value);
        pair.Section.File.Warn(Codes.InvalidConfigLine, pair.Line, $"{line} {problem}. The setting is ignored.");
    }
}
