using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;

namespace FinalNewline.Checking;

/// <summary>The engine's way in: plan each file, check it, ask Git and the baseline about those with findings, and fix what remains.</summary>
internal sealed class CheckRun
{
    public readonly RunOptions Options;

    /// <summary>Each file once, in the ordinal order of the paths.</summary>
    public readonly List<FileJob> Jobs;

    public readonly List<ConfigFile> Configs;
    public readonly BaselinePlaces BaselinePlaces;
    public readonly List<Diagnostic> BaselineProblems = [];

    private CheckRun(RunOptions options, List<FileJob> jobs, Planner planner) =>
        (Options, Jobs, Configs, BaselinePlaces) = (options, jobs, planner.OwnConfigs(), new BaselinePlaces(planner.Configs));

    /// <exception cref="OperationCanceledException">Cancelled. Every file is whole.</exception>
    public static CheckRun Execute(List<FileJob> files, RunOptions options)
    {
        var jobs = Distinct(files);
        var planner = new Planner(options);
        foreach (var job in jobs)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            planner.Plan(job);
        }

        var record = options.RecordPath is null ? null : new CleanRecord(options.RecordPath);
        new Workers(options, record, jobs.FindAll(job => job.SkipReason is null), (worker, job) => worker.Check(job)).Run();
        if (record is not null)
        {
            Remember(jobs, record);
        }

        var run = new CheckRun(options, jobs, planner);
        var withNews = jobs.FindAll(job => job.HasNews);
        if (withNews.Count > 0)
        {
            run.Settle(withNews);
        }

        return run;
    }

    private void Settle(List<FileJob> jobs)
    {
        CheckAgain(GitStage.Run(jobs, Options));
        var baselines = new BaselineStage(BaselinePlaces, Options.IgnoresBaseline ? [] : jobs.FindAll(job => job.Findings.Count > 0));
        BaselineProblems.AddRange(baselines.Problems);
        CheckAgain(baselines.Vetoed);
        baselines.Apply();
        if (Options.Fix)
        {
            Fix(jobs, Options);
            baselines.Apply();
        }
    }

    private void CheckAgain(List<FileJob> jobs) => new Workers(Options, null, jobs, (worker, job) => worker.Check(job)).Run();

    // A file that is listed twice is generated if either listing says so.
    private static List<FileJob> Distinct(List<FileJob> files)
    {
        var byPath = new Dictionary<string, FileJob>(Paths.Comparer);
        var names = Paths.IgnoresCase ? new DiskNames() : null;
        foreach (var file in files)
        {
            file.Path = names?.Of(file.Path) ?? file.Path;
            if (file.IsGenerated || !byPath.ContainsKey(file.Path))
            {
                byPath[file.Path] = file;
            }
        }

        var jobs = new List<FileJob>(byPath.Values);
        jobs.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        return jobs;
    }

    // Before Git is asked: it may excuse a finding, and its answer can change while the file does not.
    private static void Remember(List<FileJob> jobs, CleanRecord record)
    {
        var entries = new List<string>();
        var reused = 0;
        foreach (var job in jobs)
        {
            if (job.RecordEntry is not null && !job.HasNews && job.SkipReason is null)
            {
                entries.Add(job.RecordEntry);
                reused += job.IsKnownClean ? 1 : 0;
            }
        }

        record.Save(entries, reused);
    }

    private static void Fix(List<FileJob> jobs, RunOptions options)
    {
        var fixable = jobs.FindAll(job => job.Findings.Exists(finding => finding.Fixes(options.AllowUnsafe) > 0));
        if (options.Preview is not null)
        {
            new Workers(options, null, fixable, (worker, job) => worker.Fix(job)).Run();
            return;
        }

        using var locks = new WriteLocks(options.Cancellation);
        foreach (var folder in fixable.Select(job => Path.GetDirectoryName(job.Source)).Distinct())
        {
            TemporaryFiles.RemoveLeftovers(folder, locks);
        }

        new Workers(options, null, fixable, (worker, job) => locks.Hold(WriteLocks.SlotOf(job.Path), () => worker.Fix(job))).Run(waitsForDisk: true);
    }
}
