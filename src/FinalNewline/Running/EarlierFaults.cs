using FinalNewline.Baseline;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>Takes allowances from the files' earlier versions, as if a baseline had been recorded of those.</summary>
internal sealed class EarlierFaults
{
    private readonly Dictionary<string, FileEntries> _byPath = [];

    public static EarlierFaults Find(FileResult[] files, RunOptions options, RunHost host)
    {
        var current = files.Where(file => file.Findings.Count > 0).ToDictionary(file => file.Path);
        var requests = options.FindEarlierVersions!([.. current.Keys]);
        var versions = Workers.Map(
            requests.Count, options, host, (checker, i) => checker.TakeMarks(current[requests[i].Path], requests[i].Source));

        var earlier = new EarlierFaults();
        foreach (var version in versions)
        {
            var entries = earlier._byPath.GetOrAdd(version.Path, _ => new FileEntries());
            foreach (var finding in version.Findings)
            {
                entries.Add(finding.AsAllowance!);
            }
        }

        return earlier;
    }

    public Restrictions? RestrictionsOf(FileResult file) =>
        _byPath.TryGetValue(file.Path, out var entries) ? Restrictions.Allowing(entries.Allowances, file) : null;
}
