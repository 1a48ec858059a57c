using FinalNewline.Diagnostics;
using FinalNewline.Languages;
using FinalNewline.Rules;

namespace FinalNewline.Checking;

/// <summary>One file on its way through a run. Only one thread has it at a time.</summary>
internal sealed class FileJob(string path, bool isGenerated = false, bool isNamed = true)
{
    /// <summary>Full and normalised. The run corrects its letter case to that on disk.</summary>
    public string Path = path;

    /// <summary>The project marks it <c>AutoGen</c>.</summary>
    public readonly bool IsGenerated = isGenerated;

    /// <summary>The user named it or its folder, so it is checked even in a submodule. A project's item or a piped path may be anyone's.</summary>
    public readonly bool IsNamed = isNamed;

    /// <summary>A file that is read and fixed in its stead, such as a copy of what is staged.</summary>
    public string? StandIn;

    public RuleSet? RuleSet;

    /// <summary>What makes every fix in its folder unsafe.</summary>
    public Hazard? FolderHazard;

    public string? SkipReason;
    public List<Finding> Findings = [];

    /// <summary>Kept only where there are findings.</summary>
    public TextShape? Shape;

    /// <summary>FNL904, FNL905 or FNL908.</summary>
    public Diagnostic? Problem;

    public GitEnding? GitEnding;
    public string? GitFailure;

    /// <summary>The number of findings that the baseline holds back.</summary>
    public int HeldBack;

    /// <summary>As they were just before it was read.</summary>
    public long Length;
    public long Time;

    /// <summary>All its endings are the other kind. Git has usually chosen them, so the finding is worked out only if it has not.</summary>
    public bool HasUnjudgedEndings;

    /// <summary>It had news before Git and the baseline were asked.</summary>
    public bool WasCandidate;

    public string? RecordKey;
    public bool IsRemembered;
    public bool IsFixed;

    /// <summary>Those of the rule set, as the file's folder, Git and the baseline leave them.</summary>
    public List<ActiveRule> Rules
    {
        get => field ??= RuleSet is null ? [] : FolderHazard is null ? RuleSet.Rules : RuleSet.Rules.ConvertAll(active => active.With(FolderHazard));
        set;
    }

    public string Source => StandIn ?? Path;

    public bool HasNews => Findings.Count > 0 || Problem is not null;

    public void Skip(string reason)
    {
        SkipReason = reason;
        Findings = [];
        Problem = null;
        HasUnjudgedEndings = false;
    }

    /// <summary>Switches rules off for this file, for the report and for the fix.</summary>
    public void Excuse(Predicate<Rule> isExcused)
    {
        Rules = Rules.FindAll(active => !isExcused(active.Rule));
        Findings.RemoveAll(finding => isExcused(finding.Rule));
    }

    public void Fail(string code, Severity standard, string message) =>
        Problem = new Diagnostic(code, RuleSet!.Settings.SeverityOf(code, standard), Path, default, message);
}
