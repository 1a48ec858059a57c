using FinalNewline.Analysis;
using FinalNewline.Planning;

namespace FinalNewline.Results;

/// <summary>What Git or the baseline leaves of one file's rules: fewer of them, or with a hazard, a veto or an allowance.</summary>
internal sealed class Restrictions(List<ActiveRule> rules, bool needsSecondLook)
{
    public readonly List<ActiveRule> Rules = rules;

    /// <summary>What they do to the findings can be told only by reading the file again.</summary>
    public readonly bool NeedsSecondLook = needsSecondLook;

    /// <summary>Gives the result these rules, and takes out the findings that they switch off or hold back whole.</summary>
    public FileResult ApplyTo(FileResult result)
    {
        var findings = new List<Finding>();
        var heldBack = result.HeldBack;
        foreach (var finding in result.Findings)
        {
            var active = Rules.Find(active => active.Rule == finding.Rule);
            if (active?.Allowance?.CoversAll(finding.Count) == true)
            {
                heldBack++;
            }
            else if (active is not null)
            {
                findings.Add(finding);
            }
        }

        return result with { RestrictedRules = Rules, Findings = findings, HeldBack = heldBack };
    }
}
