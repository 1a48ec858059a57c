using FinalNewline.Languages;
using FinalNewline.Skipping;

namespace FinalNewline.Planning;

/// <summary>What is known of a file before it is opened: its rules, or why it is skipped. Files that are alike share one.</summary>
internal sealed class FilePlan(Skip skip, RuleSet? ruleSet = null, Hazard? hazard = null)
{
    public readonly Skip Skip = skip;

    /// <summary>Null only for a file that was skipped before its settings were looked up.</summary>
    public readonly RuleSet? RuleSet = ruleSet;

    /// <summary>Why the file's path makes every fix in it unsafe, if it does.</summary>
    public readonly Hazard? Hazard = hazard;

    /// <summary>A generator has asked for this file in <c>bin</c> or <c>obj</c>, so it does not matter that Git ignores it.</summary>
    public bool IsWantedOutput;

    private List<ActiveRule>? _rules;

    /// <summary>Made on first use, so that a build in which nothing has changed loads no rule.</summary>
    public List<ActiveRule> Rules => _rules ??= FindRules();

    private List<ActiveRule> FindRules()
    {
        if (RuleSet is null)
        {
            return [];
        }

        return Hazard is null ? RuleSet.Rules : RuleSet.Rules.ConvertAll(active => active.WithHazard(Hazard));
    }
}
