using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>What the baselines allow the files that have findings.</summary>
internal sealed class BaselineLookup
{
    public readonly List<Diagnostic> Problems = [];

    private readonly Dictionary<string, BaselineFile> _byFile = [];

    /// <summary>Adds the files that it reads, or would read if they existed, to <paramref name="inputs"/>.</summary>
    public static BaselineLookup Read(FileResult[] files, BaselinePlaces places, List<FileStamp>? inputs)
    {
        var lookup = new BaselineLookup();
        foreach (var group in places.Group(Array.FindAll(files, file => file.Findings.Count > 0)))
        {
            inputs?.Add(FileStamp.Of(group.Key));
            var baseline = new BaselineFile(group.Key, only: group.Value);
            if (baseline.Problem is not null)
            {
                lookup.Problems.Add(baseline.Problem);
            }

            group.Value.ForEach(file => lookup._byFile[file.Path] = baseline);
        }

        return lookup;
    }

    /// <summary>Returns null for a file that no baseline has a say in.</summary>
    public Restrictions? RestrictionsOf(FileResult file)
    {
        if (!_byFile.TryGetValue(file.Path, out var baseline))
        {
            return null;
        }

        if (baseline.Problem is not null)
        {
            var vetoed = file.Rules.ConvertAll(active => active.WithVeto("the baseline, which may allow this, cannot be read"));
            return new Restrictions(vetoed, needsSecondLook: true);
        }

        var rules = new List<ActiveRule>(file.Rules);
        var isAnyExceeded = false;
        foreach (var finding in file.Findings)
        {
            if (baseline.Entries.TryGetValue(baseline.KeyOf(file.Path, finding.Rule.Code), out var count))
            {
                // A line that has lost its count must not allow any number.
                var allowance = finding.Rule.IsAboutWholeFile
                    ? Allowance.WholeFile
                    : new Allowance(count == BaselineFile.AnyCount ? 0 : count);
                var index = rules.FindIndex(active => active.Rule == finding.Rule);
                rules[index] = rules[index].WithAllowance(allowance);
                isAnyExceeded |= !allowance.CoversAll(finding.Count);
            }
        }

        return new Restrictions(rules, needsSecondLook: isAnyExceeded);
    }
}
