using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Rules;

namespace FinalNewline.Planning;

/// <summary>A rule as it applies to some files. It never changes: each <c>With</c> method returns a copy.</summary>
internal sealed class ActiveRule(
    Rule rule, Severity severity, Pair? origin, Hazard? hazard = null, string? noFixReason = null, Allowance? allowance = null)
{
    public readonly Rule Rule = rule;
    public readonly Severity Severity = severity;

    /// <summary>The line that enables the rule. Null for a team's own rule that no line mentions.</summary>
    public readonly Pair? Origin = origin;

    /// <summary>Why all its fixes are unsafe in these files, whatever their content is.</summary>
    public readonly Hazard? Hazard = hazard;

    /// <summary>Why it fixes nothing in these files, not even on request. The words follow "because".</summary>
    public readonly string? NoFixReason = noFixReason;

    /// <summary>The old faults that the file may keep.</summary>
    public readonly Allowance? Allowance = allowance;

    public ActiveRule WithHazard(Hazard hazard) => new(Rule, Severity, Origin, Hazard ?? hazard, NoFixReason, Allowance);

    public ActiveRule WithoutFix(string noFixReason) => new(Rule, Severity, Origin, Hazard, NoFixReason ?? noFixReason, Allowance);

    public ActiveRule WithAllowance(Allowance? allowance) => new(Rule, Severity, Origin, Hazard, NoFixReason, allowance);
}
