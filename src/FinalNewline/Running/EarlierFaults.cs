using FinalNewline.Baseline;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>Creates allowances from the files' earlier versions, as if a baseline had been recorded for those.</summary>
internal sealed class EarlierFaults(ILookup<string, FileResult> versionsByPath)
{
    public static EarlierFaults Find(FileResult[] files, RunOptions options, RunHost host)
    {
        var current = files.Where(file => file.Findings.Count > 0).ToDictionary(file => file.Path);
        var requests = options.FindEarlierVersions!([.. current.Keys]);
        var versions = Workers.Map(
            requests.Count, options, host, (checker, i) => checker.ComputeHashes(current[requests[i].Path], requests[i].Source));
        return new EarlierFaults(versions.Where(version => version.Findings.Count > 0).ToLookup(version => version.Path));
    }

    /// <summary>Adds to what the baseline has allowed the file already.</summary>
    public Restrictions? RestrictionsOf(FileResult file)
    {
        var versions = versionsByPath[file.Path].ToList();
        if (versions.Count == 0)
        {
            return null;
        }

        var entries = new FileEntries();
        foreach (var finding in versions.SelectMany(version => version.Findings))
        {
            entries.Add(finding.AsAllowance!);
        }

        var lines = versions.ConvertAll(version => version.Shape!.LineHashes!);
        var allowances = entries.Allowances.ConvertAll(earlier =>
            earlier.AsEarlierBeside(file.Rules.Find(active => active.Rule.Code == earlier.Code)?.Allowance, lines));
        return Restrictions.Allowing(allowances, file);
    }
}
