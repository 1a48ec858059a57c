using FinalNewline.Diagnostics;
using FinalNewline.Files;

namespace FinalNewline.Checking;

/// <summary>Holds back the findings that a baseline allows. Their rules are then off for those files, so nothing is fixed for them either.</summary>
internal sealed class BaselineStage
{
    public readonly List<Diagnostic> Problems = [];

    /// <summary>Those without a usable baseline because theirs is damaged. Their rules have changed, so they must be checked again.</summary>
    public readonly List<FileJob> Vetoed = [];

    private readonly List<KeyValuePair<BaselineFile, List<FileJob>>> _groups = [];

    /// <summary>Takes the jobs that have findings.</summary>
    public BaselineStage(BaselinePlaces places, List<FileJob> jobs, List<FileStamp>? inputs)
    {
        foreach (var group in places.Group(jobs))
        {
            inputs?.Add(new FileStamp(group.Key));
            var baseline = new BaselineFile(group.Key, only: group.Value);
            if (baseline.Problem is not null)
            {
                Problems.Add(baseline.Problem);
                Vetoed.AddRange(group.Value);
            }
            else if (baseline.Entries.Count > 0)
            {
                _groups.Add(new(baseline, group.Value));
            }
        }

        Vetoed.ForEach(job => job.Rules = job.Rules.ConvertAll(active => active.WithVeto("the baseline, which may allow this, cannot be read")));
    }

    /// <summary>Call it again after a fix, which may have brought a count back down.</summary>
    public void Apply()
    {
        foreach (var group in _groups)
        {
            foreach (var job in group.Value)
            {
                for (var i = job.Findings.Count - 1; i >= 0; i--)
                {
                    Apply(group.Key, job, job.Findings[i]);
                }
            }
        }
    }

    private static void Apply(BaselineFile baseline, FileJob job, Finding finding)
    {
        if (!baseline.Entries.TryGetValue(baseline.KeyOf(job.Path, finding.Rule.Code), out var allowed))
        {
            return;
        }

        // A line that has lost its count must not allow any number.
        if (finding.Rule.IsAboutWholeFile || (finding.Count <= allowed && allowed != BaselineFile.AnyCount))
        {
            job.Excuse(rule => rule == finding.Rule);
            job.HeldBack++;
        }
        else
        {
            finding.AllowedByBaseline = allowed == BaselineFile.AnyCount ? 0 : allowed;
        }
    }
}
