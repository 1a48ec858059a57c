using FinalNewline.Diagnostics;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>Looks up the files that have findings in their baselines.</summary>
/// <param name="places">Finds the baseline of each file.</param>
/// <param name="acceptsConflicts">Whether to read both sides of a merge conflict, instead of reporting it.</param>
internal sealed class BaselineLookup(BaselinePlaces places, bool acceptsConflicts)
{
    public readonly List<Diagnostic> Problems = [];

    private readonly Dictionary<string, FileEntries> _entriesByPath = [];
    private readonly Dictionary<string, string> _oldNamesByPath = [];
    private readonly HashSet<string> _underDamagedBaseline = [];

    /// <summary>Reads files again, to compute the hashes of their faults and of their lines.</summary>
    public delegate FileResult[] ComputeHashes(List<FileResult> files);

    /// <summary>Looks up <paramref name="files"/>, which are some of <paramref name="runFiles"/>.</summary>
    public void Read(FileResult[] files, FileResult[] runFiles, ComputeHashes computeHashes)
    {
        foreach (var group in places.Group(Array.FindAll(files, file => file.Findings.Count > 0)))
        {
            var baseline = places.Store.Read(group.Key);
            if (baseline.ProblemFor(acceptsConflicts) is { } problem)
            {
                Problems.Add(problem);
                _underDamagedBaseline.UnionWith(group.Value.ConvertAll(file => file.Path));
            }
            else if (baseline.Bytes is not null)
            {
                var unknown = FindEntries(baseline, group.Value);
                if (unknown.Count > 0 && baseline.Version > 1)
                {
                    FollowMoves(baseline, computeHashes(unknown), runFiles);
                }
            }
        }
    }

    /// <summary>Returns null for a file that no baseline affects.</summary>
    public Restrictions? RestrictionsOf(FileResult file)
    {
        if (_underDamagedBaseline.Contains(file.Path))
        {
            var withoutFixes = file.Rules.ConvertAll(active => active.WithoutFix("the baseline cannot be read, and it may allow this"));
            return new Restrictions(withoutFixes, needsRecheck: true);
        }

        _oldNamesByPath.TryGetValue(file.Path, out var oldName);
        return _entriesByPath.TryGetValue(file.Path, out var entries) ? Restrictions.Allowing(entries.Allowances, file, oldName) : null;
    }

    /// <summary>Returns the files that have no entries.</summary>
    private List<FileResult> FindEntries(BaselineFile baseline, List<FileResult> files)
    {
        var unknown = new List<FileResult>();
        foreach (var file in files)
        {
            if (baseline.EntriesOf(file.Path) is { } entries)
            {
                _entriesByPath[file.Path] = entries;
            }
            else
            {
                unknown.Add(file);
            }
        }

        return unknown;
    }

    private void FollowMoves(BaselineFile baseline, FileResult[] unknown, FileResult[] runFiles)
    {
        var renames = new RenameDetector(baseline, new MissingFiles(baseline.Names, runFiles));
        foreach (var file in unknown)
        {
            if (renames.OldNameOf(file) is { } oldName)
            {
                _oldNamesByPath[file.Path] = oldName;
                _entriesByPath[file.Path] = baseline.Files[oldName];
            }
        }
    }
}
