using FinalNewline.Diagnostics;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>One file on its way through a run. Only one thread has it at a time.</summary>
internal sealed class FileJob(string path, bool isGenerated = false)
{
    /// <summary>Full and normalised.</summary>
    public readonly string Path = path;

    /// <summary>The project marks it <c>AutoGen</c>.</summary>
    public readonly bool IsGenerated = isGenerated;

    public RuleSet? RuleSet;

    /// <summary>Those of the rule set, as the file's folder and Git leave them.</summary>
    public List<ActiveRule> Rules = [];

    public string? SkipReason;
    public List<Finding> Findings = [];
    public LineSurvey? Survey;

    /// <summary>FNL904 or FNL905.</summary>
    public Diagnostic? Problem;

    /// <summary>The ending that Git's checkout gave it against <c>end_of_line</c>, or None.</summary>
    public LineEnding GitEnding;

    public string? RecordEntry;
    public bool IsKnownClean;
    public bool IsFixed;

    public bool HasNews => Findings.Count > 0 || Problem is not null;

    public void Skip(string reason)
    {
        SkipReason = reason;
        Findings = [];
        Problem = null;
    }

    public void Fail(string code, Severity standard, string message) =>
        Problem = new Diagnostic(code, RuleSet!.Settings.SeverityOf(code, standard), Path, default, message);
}
