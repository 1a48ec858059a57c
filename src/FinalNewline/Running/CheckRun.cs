using FinalNewline.Analysis;
using FinalNewline.Baseline;
using FinalNewline.Cache;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Planning;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>The entry point of the engine. It runs the stages in order, as docs/architecture.md describes.</summary>
internal sealed class CheckRun
{
    private readonly RunOptions _options;
    private readonly RunHost _host;
    private readonly GitSession _git;
    private readonly Planner _planner;
    private readonly BaselinePlaces _baselinePlaces;
    private readonly List<Diagnostic> _baselineProblems = [];

    private CheckRun(RunOptions options, RunHost host)
    {
        _options = options;
        _host = host;
        _git = host.Git ?? new GitSession();
        _planner = new Planner(options);
        _baselinePlaces = new BaselinePlaces(_planner.Configs, host.Baselines);
    }

    private BaselinePlaces? BaselinesInUse => _options.UsesBaseline ? _baselinePlaces : null;

    /// <exception cref="OperationCanceledException">The run was cancelled. No file is half-written.</exception>
    public static RunResult Execute(List<FileRequest> requests, RunOptions options, RunHost? host = null)
    {
        var sorted = Requests.SortedAndDistinct(requests);
        return new CheckRun(options, host ?? new RunHost()).Execute(sorted);
    }

    private RunResult Execute(List<FileRequest> requests)
    {
        var plans = Plan(requests);
        var configs = _planner.Finish();
        var cache = OpenCache();
        var results = Workers.Map(requests.Count, _options, _host, (checker, i) => checker.Check(requests[i], plans[i], cache));

        InputTracker? laterStages = null;
        if (Array.Exists(results, NeedsLaterStages))
        {
            using var tracker = cache is null ? null : InputTracker.Start();
            ApplyLaterStages(results);
            laterStages = tracker;
        }

        var isCached = _baselineProblems.Count == 0 && cache?.StoreResults(results, laterStages) == true;
        return new RunResult(_options, results, configs, _baselinePlaces, _baselineProblems)
        {
            IsFullyCached = isCached,
            ConfigTree = _planner.Configs,
            FilesWithHiddenEndings = _options.FindsHiddenEndings ? HiddenEndingsStage.Find(results, BaselinesInUse, _git) : [],
        };
    }

    private ResultCache? OpenCache() =>
        _host.Cache is { } file ? new ResultCache(file, _git, BaselinesInUse) : null;

    private FilePlan[] Plan(List<FileRequest> requests)
    {
        var plans = new FilePlan[requests.Count];
        for (var i = 0; i < plans.Length; i++)
        {
            _host.Cancellation.ThrowIfCancellationRequested();
            plans[i] = _planner.Plan(requests[i]);
        }

        return plans;
    }

    // A file that passes the first check needs nothing from the later stages.
    private bool NeedsLaterStages(FileResult result) =>
        !result.IsFromCache && (result.HasDiagnostics || result.HasPostponedEndings || _options.Mode == RunMode.Describe);

    private void ApplyLaterStages(FileResult[] results)
    {
        var indexes = new List<int>();
        for (var i = 0; i < results.Length; i++)
        {
            if (NeedsLaterStages(results[i]))
            {
                indexes.Add(i);
            }
        }

        var files = new FileResult[indexes.Count];
        for (var i = 0; i < files.Length; i++)
        {
            files[i] = results[indexes[i]];
        }

        files = RunLaterStages(files, results);
        for (var i = 0; i < files.Length; i++)
        {
            results[indexes[i]] = files[i];
        }
    }

    private FileResult[] RunLaterStages(FileResult[] files, FileResult[] allFiles)
    {
        if (_options.AsksGit)
        {
            files = GitStage.Ask(files, _options, _git, _host.Cancellation);
            files = Restrict(files, new GitRestrictions(isPreview: _options.Mode == RunMode.Preview).Of);
        }

        if (_options.Mode == RunMode.Describe || Array.Exists(files, file => file.HasDiagnostics))
        {
            files = Array.ConvertAll(files, new NeighbourStage(_planner.Root, _options).Classify);
        }

        if (_options.UsesBaseline)
        {
            var lookup = new BaselineLookup(_baselinePlaces, _options.AcceptsBaselineConflicts);
            lookup.Read(files, allFiles, ComputeHashes);
            _baselineProblems.AddRange(lookup.Problems);
            files = Restrict(files, lookup.RestrictionsOf);
        }

        if (_options.FindEarlierVersions is not null)
        {
            files = Restrict(files, EarlierFaults.Find(files, _options, _host).RestrictionsOf);
        }

        if (_options.Fixes)
        {
            files = FixStage.Run(files, _options, _host);
        }

        // A baseline must list a superseded finding too, because it appears as soon as the other one is in the baseline.
        return _options.Detail == Detail.Hashes ? files : Array.ConvertAll(files, file => file.WithoutSupersededFindings());
    }

    private FileResult[] ComputeHashes(List<FileResult> files) =>
        Workers.Map(files.Count, _options, _host, (checker, i) => checker.ComputeHashes(files[i], files[i].Request.Source));

    private FileResult[] Restrict(FileResult[] files, Func<FileResult, Restrictions?> restrictionsOf) =>
        Workers.Map(files.Length, _options, _host, (checker, i) =>
        {
            if (restrictionsOf(files[i]) is not { } restrictions)
            {
                return files[i];
            }

            var restricted = restrictions.ApplyTo(files[i]);
            return restrictions.NeedsRecheck ? checker.CheckWithRestrictions(restricted) : restricted;
        });
}
