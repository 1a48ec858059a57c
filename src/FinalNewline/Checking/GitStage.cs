using FinalNewline.Git;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>Takes back the findings that are Git's business: in files that it ignores or holds to be binary, and endings that it chose.</summary>
internal static class GitStage
{
    public static void Run(List<FileJob> jobs, CancellationToken cancellation)
    {
        var files = jobs.ConvertAll(
            job => new GitFile(job.Path, job.Findings.Exists(IsAboutEndings) ? EndingsQuestion.CheckoutAndStored : EndingsQuestion.None));
        GitQuery.Answer(files, cancellation);
        for (var i = 0; i < jobs.Count; i++)
        {
            if (files[i].SkipReason is { } reason)
            {
                jobs[i].Skip(reason);
            }
            else if (files[i].IsNormalised && Explains(files[i].CheckoutEnding, jobs[i]))
            {
                jobs[i].GitEnding = files[i].CheckoutEnding;
                jobs[i].Rules = jobs[i].Rules.FindAll(active => active.Rule is not WrongLineEnding);
                jobs[i].Findings.RemoveAll(IsAboutEndings);
            }
        }
    }

    private static bool IsAboutEndings(Finding finding) => finding.Rule is WrongLineEnding;

    private static bool Explains(LineEnding checkout, FileJob job)
    {
        var wanted = job.RuleSet!.Settings.EndOfLine;
        return checkout != wanted && job.Survey!.Count(checkout) + job.Survey.Count(wanted) == job.Survey.Endings;
    }
}
