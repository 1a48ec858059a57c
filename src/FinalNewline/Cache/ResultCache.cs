using FinalNewline.Analysis;
using FinalNewline.Baseline;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Cache;

/// <summary>
/// Keeps each file's last result, so that a build does not open an unchanged file or ask Git about it.
/// A clean file's result depends only on the file and its settings.
/// Other results also depend on Git, the baseline and neighbouring files, and are removed when one of those inputs changes.
/// </summary>
internal sealed class ResultCache
{
    private readonly CacheFile _file;
    private readonly GitSession _git;

    // This is null in a run that ignores the baselines.
    private readonly BaselinePlaces? _baselines;

    private readonly Dictionary<string, CachedFiles.Entry> _entries = [];
    private readonly List<FileStamp> _trustedInputs;
    private readonly long _started = DateTime.UtcNow.Ticks;

    /// <summary><see cref="GitInvalidation"/> must already have removed the outdated results from the file.</summary>
    public ResultCache(CacheFile file, GitSession git, BaselinePlaces? baselines)
    {
        _file = file;
        _git = git;
        _baselines = baselines;
        var areInputsSame = file.AreUnchanged(file.Files.Inputs);
        _trustedInputs = areInputsSame ? file.Files.Inputs : [];
        _trustedInputs.ForEach(InputTracker.Add);
        foreach (var entry in file.Files.Entries)
        {
            if (entry.Baseline is null || areInputsSame)
            {
                _entries[entry.Path] = entry;
            }
        }
    }

    /// <summary>Returns the file's last result if it is still valid, or null. This method is thread-safe.</summary>
    public FileResult? Find(FileResult planned)
    {
        if (!IsOldEnough(planned.Status, _file.Time) || !_entries.TryGetValue(planned.Path, out var entry))
        {
            return null;
        }

        if (entry.Key != KeyOf(planned) || (entry.Baseline is not null && entry.Baseline != BaselineOf(planned)))
        {
            return null;
        }

        var result = entry.Result.Length == 0 ? planned : ResultCodec.Decode(entry.Result, planned);
        return result with { IsFromCache = true, ViolatedStyles = new ViolatedStyles(entry.ViolatedStyles) };
    }

    /// <summary>
    /// Stores a run's results in the cache file, which the caller writes to disk.
    /// <paramref name="laterStages"/> has tracked the inputs of Git and the baseline. Returns whether every result could be cached.
    /// </summary>
    public bool StoreResults(FileResult[] results, InputTracker? laterStages)
    {
        var areInputsOldEnough = laterStages?.AreAllOldEnough != false;
        var entries = new List<CachedFiles.Entry>();
        var areAllKept = true;
        var hasNewResult = false;
        foreach (var result in results)
        {
            if (result.IsFromCache)
            {
                entries.Add(_entries[result.Path]);
            }
            else if (MayBeCached(result) && (areInputsOldEnough || !result.DependsOnOtherFiles))
            {
                entries.Add(EntryOf(result));
                hasNewResult = true;
            }
            else
            {
                // A file that is skipped by its path, or that is not a regular file, costs no time and needs no entry.
                areAllKept &= result.IsSkipped && result.Status.Kind != FileKind.Regular && !result.DependsOnOtherFiles;
            }
        }

        if (hasNewResult || entries.Count != _file.Files.Entries.Count)
        {
            Store(entries, results, areInputsOldEnough ? laterStages?.Stamps : null);
        }

        return areAllKept;
    }

    private static bool IsOldEnough(FileStatus status, long moment) =>
        status.Kind == FileKind.Regular && status.Time < moment - FileStamp.TimeStep;

    private static string KeyOf(FileResult result) => string.Join(
        "|",
        Prose.Number(result.Status.Length),
        Prose.Number(result.Status.Time),
        result.Plan.RuleSet!.Fingerprint);

    private string BaselineOf(FileResult result) => _baselines?.Of(result.Path) ?? "";

    private bool MayBeCached(FileResult result)
    {
        // A failure or a timeout may not happen next time, although no file changes. Only "too large" is a permanent problem.
        var isTooLarge = result.Problem?.Code == Codes.PastLimit && result.Status.Length > Limits.TextFileBytes;
        return IsOldEnough(result.Status, _started) && !result.IsFixed && result.Git?.Failure is null
            && (result.Problem is null || isTooLarge);
    }

    private CachedFiles.Entry EntryOf(FileResult result)
    {
        var isClean = !result.DependsOnOtherFiles && !result.IsSkipped;
        return new CachedFiles.Entry
        {
            Path = result.Path,
            Key = KeyOf(result),
            Baseline = result.DependsOnOtherFiles ? BaselineOf(result) : null,
            GitFolder = result.Git?.Index?.Folder ?? "",
            IndexState = result.Git?.Index?.StateOf(result.Path) ?? "",
            ViolatedStyles = result.ViolatedStyles.Bits,
            Result = isClean ? [] : ResultCodec.Encode(result),
        };
    }

    private void Store(List<CachedFiles.Entry> entries, FileResult[] results, List<FileStamp>? newInputs)
    {
        var hasDependentEntry = entries.Exists(entry => entry.Baseline is not null);
        var seen = new HashSet<string>();
        List<FileStamp> inputs = hasDependentEntry ? [.. _trustedInputs, .. newInputs ?? []] : [];
        _file.Replace(new CachedFiles { Inputs = inputs.FindAll(input => seen.Add(input.Path + input.Pattern)), Entries = entries });
        _file.GitEnvironment = hasDependentEntry ? _git.Environment : "";
        _file.Indexes = hasDependentEntry ? IndexesOf(results) : [];
    }

    private List<CacheFile.Index> IndexesOf(FileResult[] results)
    {
        // The old entries were compared with the index before this run, and the new ones were made from it later.
        // The index may have changed in between.
        var indexes = _file.Indexes.FindAll(
            index => Array.Exists(results, result => result.IsFromCache && _entries[result.Path].GitFolder == index.Folder));
        foreach (var listed in results.Select(result => result.Git?.Index).OfType<GitIndex>().Distinct())
        {
            var position = indexes.FindIndex(index => index.Folder == listed.Folder);
            if (position < 0)
            {
                indexes.Add(GitInvalidation.AsStored(listed));
            }
            else if (!indexes[position].Stamp.IsSameAs(listed.Stamp))
            {
                indexes[position] = GitInvalidation.Unknown(listed.Folder, listed.Stamp);
            }
        }

        return indexes;
    }
}
