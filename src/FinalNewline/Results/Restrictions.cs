using FinalNewline.Planning;

namespace FinalNewline.Results;

/// <summary>
/// The rules of one file after Git or the baseline has restricted them. A rule may be removed, lose its fix or get an allowance.
/// </summary>
internal sealed class Restrictions(List<ActiveRule> rules, bool needsRecheck, string? movedFrom = null)
{
    /// <summary>The effect on the findings can be determined only by reading the file again.</summary>
    public readonly bool NeedsRecheck = needsRecheck;

    /// <summary>Gives the file's rules their allowances.</summary>
    public static Restrictions Allowing(List<Allowance> allowances, FileResult file, string? movedFrom = null)
    {
        var rules = file.Rules.ConvertAll(active =>
            allowances.Find(allowance => allowance.Code == active.Rule.Code) is { } allowance ? active.WithAllowance(allowance) : active);
        var isAnyHeldBackInPart = file.Findings.Exists(finding =>
            rules.Find(active => active.Rule == finding.Rule)?.Allowance?.CoversAny(finding.Count) == false);
        return new Restrictions(rules, needsRecheck: isAnyHeldBackInPart, movedFrom);
    }

    /// <summary>Gives the result these rules, and removes the findings that they turn off or hold back completely.</summary>
    public FileResult ApplyTo(FileResult file)
    {
        var restricted = file with { RestrictedRules = rules, MovedFrom = movedFrom ?? file.MovedFrom };
        if (rules.Count < file.Rules.Count)
        {
            restricted.ViolatedStyles = file.ViolatedStyles.Under(rules);
        }

        if (file.Findings.Count == 0)
        {
            return restricted;
        }

        restricted.Findings = [];
        foreach (var finding in file.Findings)
        {
            var active = rules.Find(active => active.Rule == finding.Rule);
            if (active?.Allowance is { } allowance && allowance.CoversAny(finding.Count))
            {
                var used = allowance.UsedBy(finding.Count, finding.AsAllowance);
                restricted.HeldBack++;
                restricted.UsedAllowances = [.. restricted.UsedAllowances ?? [], used];
            }
            else if (active is not null)
            {
                restricted.Findings.Add(finding);
            }
        }

        return restricted;
    }
}
