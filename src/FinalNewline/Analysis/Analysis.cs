using FinalNewline.Languages;
using FinalNewline.OwnRules;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>The findings of some rules in one text, and the text with them fixed. No I/O.</summary>
internal sealed class Analysis
{
    // A fix can uncover another finding: trimming a last line of spaces leaves a final newline that "false" forbids.
    private const int MostRounds = 8;

    public readonly Document Document;
    public readonly List<Finding> Findings = [];

    /// <summary>Why some rule was not checked, if one ran into a limit.</summary>
    public readonly string? PassedLimit;

    /// <summary>What a team's own rule did wrong, if one did. Nothing in the file is fixed then.</summary>
    public string? RuleFailure;

    private readonly List<ActiveRule> _rules;
    private readonly Detail _detail;

    public Analysis(Document document, List<ActiveRule> rules, Detail detail = Detail.None)
    {
        Document = document;
        _rules = rules;
        _detail = detail;
        foreach (var active in rules)
        {
            if (!document.Text.IsEmpty && active.Rule.MayFind(document))
            {
                PassedLimit = Collect(active) ?? PassedLimit;
            }
        }

        RuleFailure ??= Findings.Exists(IsOfOwnRule) ? FindOverlap() : null;
    }

    /// <summary>Returns the new bytes, or null if nothing can be fixed. <paramref name="left"/> is the analysis of the result.</summary>
    /// <exception cref="LimitException">The result would be too large, or a pattern too slow.</exception>
    /// <exception cref="RuleException">A team's own rule misbehaved, on this text or on a fixed one.</exception>
    public ArraySegment<byte>? Fix(bool allowUnsafe, out Analysis left)
    {
        ArraySegment<byte>? result = null;
        left = this;
        for (var round = 0; round < MostRounds && left.RuleFailure is null && left.Findings.Exists(finding => finding.Fixes(allowUnsafe) > 0); round++)
        {
            var bytes = left.ApplyFixes(allowUnsafe);
            var text = new TextFile(bytes.Array, bytes.Count, Document.Settings.ExpectsUtf16);
            left = new Analysis(new Document(Document.Path, text, Document.Settings), _rules, _detail);
            result = bytes;
        }

        var restless = left.Findings.Find(finding => IsOfOwnRule(finding) && finding.Fixes(allowUnsafe) > 0)?.Rule as OwnRule;
        return left.RuleFailure is { } failure ? throw new RuleException(failure)
            : restless is not null ? throw new RuleException($"The rule {restless.Name} still finds something to fix after {MostRounds} rounds of fixes.")
            : result;
    }

    private static bool IsOfOwnRule(Finding finding) => finding.Rule is OwnRule;

    // Two insertions at one place overlap too: nothing says which comes first.
    private string? FindOverlap()
    {
        var edits = Findings.FindAll(IsOfOwnRule)
            .SelectMany(finding => Faults(finding.Active).Where(fault => fault.HasFix), (finding, fault) => (((OwnRule)finding.Rule).Name, fault.Edit))
            .OrderBy(each => each.Edit.Start)
            .ToList();
        for (var i = 1; i < edits.Count; i++)
        {
            var (first, second) = (edits[i - 1], edits[i]);
            if (second.Edit.Start < first.Edit.End || second.Edit.Start == first.Edit.Start)
            {
                return (first.Name == second.Name ? $"The rule {first.Name} gives" : $"The rules {first.Name} and {second.Name} give")
                    + $" overlapping edits on line {new PositionCursor(Document.Text).MoveTo(second.Edit.Start).Line} of this file.";
            }
        }

        return null;
    }

    private string? Collect(ActiveRule active)
    {
        try
        {
            using var faults = Faults(active).GetEnumerator();
            if (faults.MoveNext())
            {
                Findings.Add(new Finding(Document, active, faults, _detail));
            }

            return null;
        }
        catch (LimitException limit)
        {
            return limit.Message;
        }
        catch (RuleException error)
        {
            RuleFailure ??= error.Message;
            return null;
        }
    }

    private ArraySegment<byte> ApplyFixes(bool allowUnsafe)
    {
        using var rewrite = new Rewrite(Document.Text);

        // A team's own edits get a round to themselves, since they may touch the whitespace that ours do.
        var fixable = Findings.FindAll(finding => finding.Fixes(allowUnsafe) > 0);
        foreach (var finding in fixable.Exists(IsOfOwnRule) ? fixable.FindAll(IsOfOwnRule) : fixable)
        {
            finding.Rule.Fix(Document, Faults(finding.Active).Where(fault => fault.IsFixable(allowUnsafe)), rewrite);
        }

        return rewrite.Apply();
    }

    private IEnumerable<Fault> Faults(ActiveRule active)
    {
        Hazard? general = null;
        var isJudged = false;
        foreach (var fault in active.Rule.Find(Document))
        {
            if (!isJudged && fault.HasFix)
            {
                (general, isJudged) = (active.Hazard ?? DoubtAbout(active.Rule), true);
            }

            yield return Document.Text.IsDamaged || active.Veto is not null ? fault.WithoutFix() : general is null ? fault : fault.With(general);
        }
    }

    // Two random bytes in 65,536 are a UTF-16 mark, and what follows them then nearly always decodes.
    private Hazard? DoubtAbout(Rule rule)
    {
        var (text, language) = (Document.Text, Document.Language);
        if (!language.IsKnown && (text.FirstInvalid >= 0 || (text.Encoding.IsWide() && text.Survey.Endings == 0)))
        {
            return new Hazard("the file is of no known type and may not be text");
        }

        return language.Scanner is not null && rule.ReliesOnSyntax(language) && !Document.Syntax.IsSure
            ? new Hazard($"it is not certain where the file's literals are, from line {new PositionCursor(text).MoveTo(Document.Syntax.DoubtAt).Line} on")
            : null;
    }
}
