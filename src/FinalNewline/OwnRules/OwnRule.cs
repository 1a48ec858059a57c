using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Rules;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.OwnRules;

/// <summary>Makes a team's rule one of ours, so that severities, markers, the baseline and the reports know no difference.</summary>
internal sealed class OwnRule : LineRule
{
    public readonly string Name;

    private readonly WhitespaceRule _rule;

    // The report and the fix must see the same places, whatever the rule would say a second time.
    private readonly ConditionalWeakTable<Document, List<Fault>> _faults = new();

    private OwnRule(WhitespaceRule rule)
        : base(rule.Code)
    {
        Title = rule.Title.TrimEnd('.');
        _rule = rule;
        Name = $"{rule.Code} ({rule.GetType().FullName})";
    }

    public override string Title { get; }

    /// <exception cref="RuleException">A code is not valid, or is taken.</exception>
    public static List<OwnRule> From(IEnumerable<WhitespaceRule> rules)
    {
        var own = new List<OwnRule>();
        foreach (var rule in rules.Select(rule => new OwnRule(rule)).OrderBy(rule => rule.Code, StringComparer.Ordinal))
        {
            if (ProblemWithCode(rule.Code, own) is { } problem)
            {
                throw new RuleException($"The rule {rule.Name} needs another code: {problem}.");
            }

            own.Add(rule);
        }

        return own;
    }

    private static string? ProblemWithCode(string code, List<OwnRule> others)
    {
        if (code.StartsWith("FNL", StringComparison.OrdinalIgnoreCase))
        {
            return "codes that start with FNL are FinalNewline's own";
        }

        if (!Regex.IsMatch(code, @"\A[A-Z][A-Z0-9]*[0-9]\z"))
        {
            return "a code is capital letters and then digits, such as TEAM001";
        }

        if (others.Find(other => other.Code == code) is { } twin)
        {
            return $"{twin.Name} has the same code";
        }

        return null;
    }

    public override Pair? EnabledBy(FileSettings settings) => OptIn(settings);

    public override bool IsEnabled(FileSettings settings) => true;

    public override string Describe(Document document, string details, int count) => $"{Title} in {Prose.Count(count, "place")}{details}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document) => _faults.GetValue(document, Ask);

    // A legacy code page is never guessed at, so only ASCII can be written into one. U+FFFD represents bytes that the rule could not see.
    private static bool CanHold(Document document, string replacement) =>
        !((document.Text.IsLegacy || document.Settings.Is(Keys.Charset, "latin1")) && replacement.Any(c => c >= 0x80))
        && !(document.Text.FirstInvalid >= 0 && replacement.Contains("\uFFFD"));

    private static Fault FaultOf(Violation violation, Document document)
    {
        var line = violation.Line;
        if (line.Document != document)
        {
            throw new InvalidOperationException("It reported a line of another file.");
        }

        var start = line.OffsetOf(violation.Index);
        var end = line.OffsetOf(violation.Index + violation.Length);
        if (violation.Replacement is not { } replacement || replacement == line.Text.Substring(violation.Index, violation.Length))
        {
            return Fault.Unfixable(start);
        }

        if (!CanHold(document, replacement))
        {
            return Fault.Unfixable(start, "; the replacement cannot be written in the file's encoding");
        }

        var ending = document.Text.Survey.CommonestEnding.Characters();
        var edit = new Edit(start, end, text: Encoding.UTF8.GetBytes(replacement.Replace("\r\n", "\n").Replace("\n", ending)));
        return Fault.FixedBy(edit, violation.UnsafeReason is { } reason ? new Hazard(reason.TrimEnd('.')) : document.PossibleDataAt(start));
    }

    private List<Fault> Ask(Document document)
    {
        try
        {
            // So that a rule with a field need not think of threads.
            lock (_rule)
            {
                var violations = _rule.Check(new SourceFile(document));
                return [.. violations.Select(violation => FaultOf(violation, document)).OrderBy(fault => fault.Offset)];
            }
        }
        catch (Exception error)
        {
            throw new RuleException($"The rule {Name} failed on this file ({RuleException.Describe(error)}).");
        }
    }
}
