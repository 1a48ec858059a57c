using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>Writes a run's findings into the baselines of its files. The entries of other files and other rules stay as they are.</summary>
internal sealed class BaselineRecorder(
    FileResult[] files, BaselinePlaces places, PlanOptions options, bool onlyLowers, IReadOnlyList<string> wholeFolders,
        bool forgetsSkipped)
{
    private const int Attempts = 10;

    /// <summary>The run must have ignored the baselines.</summary>
    public List<RecordedBaseline> Record(CancellationToken cancellation = default)
    {
        using var locks = new WriteLocks(cancellation);
        var results = new List<RecordedBaseline>();
        foreach (var group in places.Group(files.Where(WasLookedAt)).OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            results.Add(locks.Hold(WriteLocks.SlotOf(group.Key), () => Update(group.Key, group.Value)));
        }

        return results;
    }

    // A project may skip a file that the tool checks, so what a project skips stays.
    private bool WasLookedAt(FileResult file) =>
        file.Problem is null && file.Plan.RuleSet is not null && (file.Skip is Skip.None or Skip.Missing || forgetsSkipped);

    // The lock is not always to be had, so the write itself checks that no other project has written in between.
    private RecordedBaseline Update(string path, List<FileResult> results)
    {
        for (var attempt = 1; ; attempt++)
        {
            var baseline = new BaselineFile(path);
            if (baseline.Problem is not null)
            {
                return new RecordedBaseline(path, 0, 0, baseline.Problem);
            }

            try
            {
                return Write(baseline, Merge(baseline, results));
            }
            catch (Exception error) when (FileErrors.IsAccessFailure(error))
            {
                if (attempt == Attempts || error is StrandedTextException)
                {
                    var message = error is StrandedTextException
                        ? error.Message
                        : $"The baseline could not be written: {FileErrors.Cause(error)}.";
                    return new RecordedBaseline(path, 0, 0, new Diagnostic(Codes.FileAccessFailed, Severity.Error, path, default, message));
                }
            }
        }
    }

    private static RecordedBaseline Write(BaselineFile baseline, Dictionary<string, int> entries)
    {
        var changes = entries.Except(baseline.Entries).Select(entry => entry.Key).Union(baseline.Entries.Keys.Except(entries.Keys)).Count();
        if (changes > 0 && baseline.Bytes is { } old)
        {
            var path = Paths.IsLink(new FileInfo(baseline.Path)) ? throw new IOException("it is a link") : baseline.Path;
            SafeWriter.Replace(path, old, BaselineFile.Format(entries));
        }
        else if (changes > 0)
        {
            SafeWriter.Create(baseline.Path, BaselineFile.Format(entries));
        }

        return new RecordedBaseline(baseline.Path, entries.Count, changes, null);
    }

    private Dictionary<string, int> Merge(BaselineFile baseline, List<FileResult> results)
    {
        var seen = new HashSet<string>(results.Select(result => baseline.NameOf(result.Path)));
        var listed = new HashSet<string>(files.Select(result => result.Path));
        var codes = new HashSet<string>(options.AllRules.Select(rule => rule.Code).Where(code => !options.SilencedCodes.Contains(code)));
        var entries = baseline.Entries
            .Where(entry => !(seen.Contains(BaselineFile.NameIn(entry.Key)) && codes.Contains(BaselineFile.CodeOf(entry.Key))))
            .Where(entry => !IsGone(baseline.FileOf(entry.Key)))
            .ToDictionary(entry => entry.Key, entry => entry.Value);
        foreach (var result in results)
        {
            foreach (var finding in result.Findings)
            {
                var key = baseline.KeyOf(result.Path, finding.Rule.Code);
                var count = finding.Rule.IsAboutWholeFile ? BaselineFile.AnyCount : finding.Count;
                if (!onlyLowers || baseline.Entries.ContainsKey(key))
                {
                    entries[key] = onlyLowers ? Math.Min(count, baseline.Entries[key]) : count;
                }
            }
        }

        return entries;

        bool IsGone(string file) => !listed.Contains(file) && wholeFolders.Any(folder => Paths.IsIn(file, folder)) && !File.Exists(file);
    }
}

internal sealed class RecordedBaseline(string path, int entries, int changes, Diagnostic? problem)
{
    public readonly string Path = path;
    public readonly int Entries = entries;
    public readonly int Changes = changes;

    /// <summary>If set, nothing was written.</summary>
    public readonly Diagnostic? Problem = problem;

    public string Describe(string folder) =>
        Entries + Changes == 0 ? $"Nothing to record in {Paths.Relative(folder, Path)}."
        : $"{Paths.Relative(folder, Path)} holds {Prose.Count(Entries, "finding")}; "
            + (Changes == 0 ? "it is unchanged." : $"{Prose.Count(Changes, "line")} changed. Commit it.");
}
