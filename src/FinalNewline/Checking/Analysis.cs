using FinalNewline.Rules;
using FinalNewline.Languages;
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
    }

    /// <summary>Returns the new bytes, or null if nothing can be fixed. <paramref name="left"/> is the analysis of the result.</summary>
    /// <exception cref="LimitException">The result would be too large, or a pattern too slow.</exception>
    public ArraySegment<byte>? Fix(bool allowUnsafe, out Analysis left)
    {
        ArraySegment<byte>? result = null;
        left = this;
        for (var round = 0; round < MostRounds && left.Findings.Exists(finding => finding.Fixes(allowUnsafe) > 0); round++)
        {
            var bytes = left.ApplyFixes(allowUnsafe);
            var text = new TextFile(bytes.Array, bytes.Count, Document.Settings.ExpectsUtf16);
            left = new Analysis(new Document(Document.Path, text, Document.Settings), _rules, _detail);
            result = bytes;
        }

        return result;
    }

    private string? Collect(ActiveRule active)
    {
        try
        {
            using var faults = Faults(active.Rule).GetEnumerator();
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
    }

    private ArraySegment<byte> ApplyFixes(bool allowUnsafe)
    {
        using var rewrite = new Rewrite(Document.Text);
        foreach (var finding in Findings)
        {
            if (finding.Fixes(allowUnsafe) > 0)
            {
                finding.Rule.Fix(Document, Faults(finding.Rule).Where(fault => fault.IsFixable(allowUnsafe)), rewrite);
            }
        }

        return rewrite.Apply();
    }

    private IEnumerable<Fault> Faults(Rule rule)
    {
        Hazard? doubt = null;
        foreach (var fault in rule.Find(Document))
        {
            if (Document.Text.IsDamaged)
            {
                yield return fault.WithoutFix();
            }
            else if (fault.HasFix && !rule.IsSafeWithoutSyntax && Document.Language.Scanner is not null && !Document.Syntax.IsSure)
            {
                yield return fault.With(doubt ??= Doubt());
            }
            else
            {
                yield return fault;
            }
        }
    }

    private Hazard Doubt() =>
        new($"it is not certain where the string literals are, from line {new PositionCursor(Document.Text).MoveTo(Document.Syntax.DoubtAt).Line} on");
}
