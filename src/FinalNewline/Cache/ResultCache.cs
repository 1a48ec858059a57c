using FinalNewline.Analysis;
using FinalNewline.Baseline;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Cache;

/// <summary>
/// What a build remembers, so that the next need neither open an unchanged file nor ask Git. A clean file's result depends only
/// on the file and its plan. The others depend on Git and the baseline too, and are forgotten when any input of those changes.
/// </summary>
internal sealed class ResultCache(string path, BaselinePlaces baselines, bool usesBaseline)
{
    private readonly Dictionary<string, CacheFile.Entry> _entries = [];
    private readonly long _started = DateTime.UtcNow.Ticks;
    private CacheFile _stored = new();
    private bool _areStoredInputsSame;

    private string Circumstances => usesBaseline + GitInputs.OfEnvironment();

    public void Load()
    {
        _stored = CacheFile.Read(path);
        _areStoredInputsSame = _stored.Inputs.Count > 0 && _stored.Circumstances == Circumstances && _stored.Inputs.TrueForAll(IsSame);
        foreach (var entry in _stored.Entries)
        {
            if (entry.Baseline is null || _areStoredInputsSame)
            {
                _entries[entry.Key] = entry;
            }
        }
    }

    /// <summary>Takes a file's plan and status, and returns its last result if that still holds. Any thread may call it.</summary>
    public FileResult? Find(FileResult planned)
    {
        // The cache's own time is on the file system's clock, which may lag behind ours.
        if (!IsSettled(planned.Status) || planned.Status.Time >= _stored.Time - FileStamp.SettledTicks)
        {
            return null;
        }

        if (!_entries.TryGetValue(KeyOf(planned), out var entry) || (entry.Baseline is not null && entry.Baseline != BaselineOf(planned)))
        {
            return null;
        }

        var result = entry.Result.Length == 0 ? planned : ResultCodec.Decode(entry.Result, planned);
        return result with { IsFromCache = true, Misfits = new Misfits(entry.Misfits) };
    }

    /// <summary><paramref name="inputs"/> are the files that this run's answers from Git and the baseline were made from.</summary>
    public void Save(FileResult[] results, List<FileStamp> inputs)
    {
        var areInputsSettled = inputs.Count == 0 || inputs.TrueForAll(input => input.IsSettled);
        var kept = new List<FileResult>();
        var hasNewResult = false;
        foreach (var result in results)
        {
            if (result.IsFromCache || (IsLasting(result) && (areInputsSettled || !result.DependsOnGitOrBaseline)))
            {
                kept.Add(result);
                hasNewResult |= !result.IsFromCache;
            }
        }

        if (hasNewResult || kept.Count != _stored.Entries.Count)
        {
            Write(kept, areInputsSettled ? inputs : []);
        }
    }

    private static string KeyOf(FileResult result) => string.Concat(
    [
        result.Path, "|", Prose.Number(result.Status.Length), "|", Prose.Number(result.Status.Time), "|",
        result.Plan.RuleSet!.Fingerprint, result.Plan.Hazard?.Reason,
    ]);

    private string BaselineOf(FileResult result) => baselines.Of(result.Path) ?? "";

    private bool IsSame(CacheFile.Input input)
    {
        var now = FileStamp.Of(input.Path);
        return now.State == input.State && now.Time < _stored.Time - FileStamp.SettledTicks;
    }

    private bool IsSettled(FileStatus status) => status.Kind == FileKind.Regular && status.Time < _started - FileStamp.SettledTicks;

    private bool IsLasting(FileResult result)
    {
        // A failure may pass while no file changes, and so may a pattern's slowness. Only a file's size is a problem for good.
        var isTooLarge = result.Problem?.Code == Codes.PastLimit && result.Status.Length > Limits.TextFileBytes;
        return IsSettled(result.Status) && !result.IsFixed && result.Git?.Failure is null && (result.Problem is null || isTooLarge);
    }

    private void Write(List<FileResult> results, List<FileStamp> newInputs)
    {
        var inputs = new List<CacheFile.Input>(_areStoredInputsSame ? _stored.Inputs : []);
        inputs.AddRange(newInputs.ConvertAll(stamp => new CacheFile.Input(stamp.Path, stamp.State)));
        var seen = new HashSet<string>();
        var file = new CacheFile
        {
            Circumstances = inputs.Count > 0 ? Circumstances : "",
            Inputs = inputs.FindAll(input => seen.Add(input.Path + input.State)),
            Entries = results.ConvertAll(EntryOf),
        };
        file.Write(path);
    }

    private CacheFile.Entry EntryOf(FileResult result)
    {
        var baseline = result.DependsOnGitOrBaseline ? BaselineOf(result) : null;
        var isClean = !result.DependsOnGitOrBaseline && !result.IsSkipped;
        return new CacheFile.Entry(KeyOf(result), baseline, result.Misfits.Bits, isClean ? [] : ResultCodec.Encode(result));
    }
}
