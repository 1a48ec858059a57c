using FinalNewline.Analysis;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>Works out what a baseline should hold after a run. It writes nothing.</summary>
internal sealed class BaselineUpdate(BaselineFile baseline, BaselineScope scope, List<FileResult> files)
{
    /// <summary>The new entries of each file that the run speaks for, or null where it should have none.</summary>
    private readonly Dictionary<string, FileEntries?> _replacements = [];

    /// <summary>The number of entries that the update removes or narrows.</summary>
    public int StaleEntries => _replacements.Sum(replacement =>
        Old(replacement.Key)?.Allowances.Count(old => !IsSame(old, replacement.Value?[old.Code])) ?? 0);

    /// <summary>Takes in all of today's findings. The run must have been at <see cref="Detail.Marks"/>, without the baseline.</summary>
    public BaselineUpdate Record()
    {
        var hidden = HiddenEndings.Among(files);
        return Replace(NeededBy, hidden, keepsSketches: false);

        List<Allowance> NeededBy(FileResult file)
        {
            var needed = file.Findings.ConvertAll(finding => finding.AsAllowance!);
            return hidden.Has(file) ? [.. needed, Allowance.ForWholeFile(HiddenEndings.Code)] : needed;
        }
    }

    /// <summary>Keeps only what the files still need. The run must have used the baseline.</summary>
    public BaselineUpdate Prune() =>
        Replace(file => file.UsedAllowances ?? [], HiddenEndings.Among(files.Where(LosesEndingsEntry)), keepsSketches: true);

    public Dictionary<string, FileEntries> Result()
    {
        var result = new Dictionary<string, FileEntries>(baseline.Files);
        foreach (var replacement in _replacements)
        {
            result.Remove(replacement.Key);
            if (replacement.Value is not null)
            {
                result[replacement.Key] = replacement.Value;
            }
        }

        return result;
    }

    public int CountChangedLines() => _replacements.Sum(replacement =>
    {
        var before = BaselineText.LinesOf(replacement.Key, Old(replacement.Key));
        var after = BaselineText.LinesOf(replacement.Key, replacement.Value);
        return before.Except(after).Concat(after.Except(before)).Select(line => line.Key).Distinct().Count();
    });

    // Pruning only takes away, so the sizes tell.
    private static bool IsSame(Allowance old, Allowance? kept) =>
        kept is not null && kept.Count == old.Count && kept.Marks?.Length == old.Marks?.Length;

    private FileEntries? Old(string name) => baseline.Files.TryGetValue(name, out var entries) ? entries : null;

    private BaselineUpdate Replace(Func<FileResult, List<Allowance>> neededBy, HiddenEndings hidden, bool keepsSketches)
    {
        var gone = new GoneFiles(baseline.Names, scope.Files);
        foreach (var name in scope.Folders.Count > 0 ? baseline.Files.Keys.ToList() : [])
        {
            var path = baseline.Names.PathOf(name);
            if (scope.Folders.Any(folder => Paths.IsIn(path, folder)) && gone.IsGone(name))
            {
                _replacements[name] = null;
            }
        }

        foreach (var file in files)
        {
            var name = baseline.Names.NameOf(file.Path);
            var old = Old(file.MovedFrom ?? name);
            var needed = neededBy(file);
            if (old is null && needed.Count == 0)
            {
                continue;
            }

            if (file.MovedFrom is not null)
            {
                _replacements[file.MovedFrom] = null;
            }

            var entries = new FileEntries { Sketch = SketchOf(file, old, keepsSketches) };
            var unjudged = old?.Allowances.Where(kept => !scope.Covers(kept.Code) || (IsForEndings(kept) && hidden.MayHave(file)));
            foreach (var allowance in needed.Concat(unjudged ?? []))
            {
                entries.Add(allowance);
            }

            _replacements[name] = entries.Allowances.Count > 0 ? entries : null;
        }

        return this;
    }

    private static bool IsForEndings(Allowance allowance) => allowance.Code == HiddenEndings.Code;

    private bool LosesEndingsEntry(FileResult file) =>
        file.UsedAllowances?.Exists(IsForEndings) != true
        && Old(file.MovedFrom ?? baseline.Names.NameOf(file.Path))?[HiddenEndings.Code] is not null;

    private Sketch? SketchOf(FileResult file, FileEntries? old, bool keepsSketches)
    {
        if (file.Shape?.Sketch is not { } now || (keepsSketches && baseline.Version == 1))
        {
            return old?.Sketch;
        }

        // Pruning leaves a line as it is while it holds, and renews a sketch well before the file has outgrown it.
        const double StillGood = (1 + Moves.LeastLikeness) / 2;
        return keepsSketches && (old?.Sketch is null || old.Sketch.Likeness(now) >= StillGood) ? old?.Sketch : now;
    }
}
