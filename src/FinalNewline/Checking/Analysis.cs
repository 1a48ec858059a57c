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
    }

    private ArraySegment<byte> ApplyFixes(bool allowUnsafe)
    {
        using var rewrite = new Rewrite(Document.Text);
        foreach (var finding in Findings)
        {
            if (finding.Fixes(allowUnsafe) > 0)
            {
                finding.Rule.Fix(Document, Faults(finding.Active).Where(fault => fault.IsFixable(allowUnsafe)), rewrite);
            }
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
