using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Rules;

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

        var run = new CheckRun(options, jobs, planner);
        var record = options.RecordPath is null ? null : new Record(options, run.BaselinePlaces);
        new Workers(options, record, jobs.FindAll(job => job.SkipReason is null), (worker, job) => worker.Check(job)).Run();
        var candidates = jobs.FindAll(job => !job.IsRemembered && (job.HasNews || job.HasUnjudgedEndings));
        var inputs = new List<FileStamp>();
        if (candidates.Count > 0)
        {
            run.Settle(candidates, record is null ? null : inputs);
        }

        if (run.BaselineProblems.Count == 0)
        {
            record?.Save(jobs, inputs);
        }

        return run;
    }

    /// <summary>For text that is not on disk yet, so that neither Git nor the baseline knows it. <paramref name="content"/> becomes the fixed bytes.</summary>
    public static CheckRun ExecuteInMemory(FileJob job, ref ArraySegment<byte> content, bool hasEncoding, RunOptions options)
    {
        var planner = new Planner(options);
        planner.Plan(job);
        job.SkipReason ??= job.Rules.Count == 0 ? FileWorker.NoRule : null;
        job.Excuse(rule => !hasEncoding && rule is WrongCharset);
        job.WasCandidate = true;
        var (bytes, action) = (content, "read");
        try
        {
            var analysis = job.SkipReason is null ? Inspection.Run(job, options, expectUtf16 => FileReader.AsText(bytes, expectUtf16 && hasEncoding)) : null;
            action = "written";
            if (options.Fix && analysis is not null && analysis.Fix(options.AllowUnsafe, out var left) is { } result)
            {
                Inspection.Keep(job, left);
                (content, job.IsFixed) = (result, true);
            }
        }
        catch (Exception error) when (FileWorker.IsAboutTheFile(error))
        {
            FileWorker.Fail(job, error, action);
        }

        return new CheckRun(options, [job], planner);
    }

    /// <summary>Adds the files that the answers were made from to <paramref name="inputs"/>.</summary>
    private void Settle(List<FileJob> jobs, List<FileStamp>? inputs)
    {
        jobs.ForEach(job => job.WasCandidate = true);
        CheckAgain(GitStage.Run(jobs, Options, inputs));
        var baselines = new BaselineStage(BaselinePlaces, Options.IgnoresBaseline ? [] : jobs.FindAll(job => job.Findings.Count > 0), inputs);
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
