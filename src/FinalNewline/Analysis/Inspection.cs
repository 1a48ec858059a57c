using FinalNewline.OwnRules;
using FinalNewline.Planning;
using FinalNewline.Rules;

namespace FinalNewline.Analysis;

/// <summary>The findings of some rules in one text. It does no I/O.</summary>
internal sealed class Inspection
{
    public readonly Document Document;
    public readonly List<ActiveRule> Rules;
    public readonly Detail Detail;
    public readonly List<Finding> Findings = [];

    /// <summary>The number of findings that an allowance holds back.</summary>
    public int HeldBack;

    /// <summary>Why some rule was not checked, if one ran into a limit.</summary>
    public string? PassedLimit;

    /// <summary>What a team's own rule did wrong, if one did. Nothing in the file is fixed then.</summary>
    public string? RuleFailure;

    private Inspection(Document document, List<ActiveRule> rules, Detail detail)
    {
        Document = document;
        Rules = rules;
        Detail = detail;
    }

    public static Inspection Run(Document document, List<ActiveRule> rules, Detail detail = Detail.None)
    {
        var inspection = new Inspection(document, rules, detail);
        foreach (var active in rules)
        {
            if (!document.Text.IsEmpty && active.Rule.AppliesTo(document) && active.Rule.MayFind(document))
            {
                inspection.Check(active);
            }
        }

        if (inspection.Findings.Count > 0)
        {
            inspection.RuleFailure ??= OwnEdits.FindOverlap(inspection);
        }

        return inspection;
    }

    /// <summary>The faults that one of the findings sums up.</summary>
    public IEnumerable<Fault> FaultsOf(Finding finding) => Faults.Of(Document, Rules.Find(active => active.Rule == finding.Rule));

    private void Check(ActiveRule active)
    {
        try
        {
            if (Sum(active) is not { } finding)
            {
                return;
            }

            if (active.Allowance?.CoversAll(finding.Count) == true)
            {
                HeldBack++;
            }
            else
            {
                Findings.Add(finding);
            }
        }
        catch (LimitException limit)
        {
            PassedLimit = limit.Message;
        }
        catch (RuleException error)
        {
            RuleFailure ??= error.Message;
        }
    }

    private Finding? Sum(ActiveRule active)
    {
        FindingBuilder? builder = null;
        foreach (var fault in Faults.Of(Document, active))
        {
            builder ??= new FindingBuilder(Document, active, Detail);
            builder.Add(fault);
        }

        return builder?.Finish();
    }
}
