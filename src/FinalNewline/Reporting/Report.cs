using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;

namespace FinalNewline.Reporting;

/// <summary>Turns a finished run into diagnostics, in a stable order.</summary>
internal sealed class Report
{
    /// <summary>From this many on, nobody mends them one by one, so a report also says how else to go on.</summary>
    public const int ManyFindings = 10;

    private const int MostProblemsPerConfig = 20;

    /// <summary>About the configuration and the run as a whole.</summary>
    public readonly List<Diagnostic> Notices = [];

    /// <summary>About single files, by path and then by code.</summary>
    public readonly List<Diagnostic> Findings = [];

    private readonly RunOptions _options;
    private readonly Func<string, string, Severity, bool>? _isNews;

    /// <summary><paramref name="isNews"/> gets the code, the place and the severity of each notice that other runs may have given already.</summary>
    public Report(CheckRun run, Hints hints, Func<string, string, Severity, bool>? isNews = null)
    {
        (_options, _isNews) = (run.Options, isNews);
        foreach (var config in run.Configs)
        {
            if (config.Problems.Count > 0)
            {
                AddProblems(config);
            }
        }

        // NoWarn does not reach these: without them, the findings that the baseline no longer holds back would be a riddle.
        Notices.AddRange(run.BaselineProblems);

        var checkedAny = false;
        var gitEndings = Severity.None;
        string? gitFailure = null;
        foreach (var job in run.Jobs)
        {
            checkedAny |= job.SkipReason is null;
            var severity = job.GitEnding is null ? Severity.None : job.RuleSet!.Settings.SeverityOf(Codes.GitChoseEndings, Severity.Warning);
            gitEndings = severity > gitEndings ? severity : gitEndings;
            gitFailure ??= job.GitFailure;
            if (job.HasNews)
            {
                AddFindings(job, hints);
            }
        }

        if (!checkedAny && LacksRules(run))
        {
            Add(Notices, NothingChecked(hints));
        }

        if (gitEndings != Severity.None && IsNews(Codes.GitChoseEndings, "", gitEndings))
        {
            Add(Notices, GitEndingsNotice.Of(run, gitEndings));
        }

        if (gitFailure is not null && IsNews(Codes.GitGaveNoAnswer, "", Severity.Warning))
        {
            Add(Notices, NoAnswer(gitFailure));
        }
    }

    private static bool LacksRules(CheckRun run) =>
        run.Jobs.Select(job => job.RuleSet).OfType<RuleSet>().Distinct().ToList() is { Count: > 0 } sets && !sets.Exists(set => set.AsksForAny);

    private static Diagnostic NothingChecked(Hints hints) => new(
        Codes.NothingChecked,
        Severity.Warning,
        null,
        default,
        "No .editorconfig rule applies to any of the files, so nothing was checked. Add the lines '[*]', 'insert_final_newline = true' and "
        + $"'trim_trailing_whitespace = true' to an .editorconfig in this folder or above, or have one written to fit your files: {hints.InitCommand}");

    private static Diagnostic NoAnswer(string reason) => new(
        Codes.GitGaveNoAnswer,
        Severity.Warning,
        null,
        default,
        $"Git could not be asked: {reason}. So files that it ignores or holds to be binary may be reported, "
        + "and only the fixes that a language's scanner vouches for are safe. 'git status' shows the same problem.");

    private void AddProblems(ConfigFile config)
    {
        var problems = config.Problems.OrderBy(problem => problem.Position.Line).ToList();
        if (problems.Count > MostProblemsPerConfig + 1)
        {
            var next = problems[MostProblemsPerConfig];
            var message = $"{problems.Count - MostProblemsPerConfig} more lines from here on are not valid either, and are ignored.";
            problems = [.. problems.Take(MostProblemsPerConfig), new Diagnostic(next.Code, next.Severity, next.Path, next.Position, message)];
        }

        foreach (var problem in problems)
        {
            if (problem.Code != Codes.InvalidConfigLine || IsNews(problem.Code, $"{problem.Path}|{problem.Position.Line}", problem.Severity))
            {
                Add(Notices, problem);
            }
        }
    }

    private bool IsNews(string code, string place, Severity severity) =>
        !_options.SilencedCodes.Contains(code) && _isNews?.Invoke(code, place, severity) != false;

    private void AddFindings(FileJob job, Hints hints)
    {
        foreach (var finding in job.Findings)
        {
            var message = FindingMessage.Of(job.Path, finding, hints, hints.PrintsFullPaths ? Path.GetDirectoryName(job.Path) : _options.BaseFolder);
            Add(Findings, new ReportedFinding(job.Path, finding, message));
        }

        if (job.Problem is not null)
        {
            Add(Findings, job.Problem);
        }
    }

    private void Add(List<Diagnostic> list, Diagnostic diagnostic)
    {
        if (diagnostic.Severity != Severity.None && !_options.SilencedCodes.Contains(diagnostic.Code))
        {
            list.Add(diagnostic);
        }
    }
}
