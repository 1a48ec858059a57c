using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Rules;

namespace FinalNewline.Checking;

/// <summary>A rule as it applies to some files.</summary>
internal sealed class ActiveRule(Rule rule, Severity severity, Pair? origin, Hazard? hazard = null, string? veto = null)
{
    public readonly Rule Rule = rule;
    public readonly Severity Severity = severity;

    /// <summary>Null for a team's own rule that no line mentions.</summary>
    public readonly Pair? Origin = origin;

    /// <summary>What makes all its fixes unsafe there, whatever the files hold.</summary>
    public readonly Hazard? Hazard = hazard;

    /// <summary>Why it fixes nothing there, not even on request. Follows "because".</summary>
    public readonly string? Veto = veto;

    public ActiveRule With(Hazard hazard) => new(Rule, Severity, Origin, Hazard ?? hazard, Veto);

    public ActiveRule WithVeto(string veto) => new(Rule, Severity, Origin, Hazard, Veto ?? veto);
}
