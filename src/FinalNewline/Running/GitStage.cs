using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Languages;
using FinalNewline.Rules;

namespace FinalNewline.Checking;

/// <summary>Takes back the findings that are Git's business, and restrains the fixes that would go against it.</summary>
internal static class GitStage
{
    private static readonly Hazard Unasked = new("Git could not say whether the file is ignored, binary or converted");
    private static readonly Hazard Unconverted = new("the file has the Git attribute -text, which keeps its endings as they are");

    /// <summary>Returns the jobs whose findings must be worked out anew, under their new rules.</summary>
    public static List<FileJob> Run(List<FileJob> jobs, RunOptions options, List<FileStamp>? inputs)
    {
        var trees = new WorkTrees(options.Git);
        inputs?.AddRange(GitInputs.OfFolders(jobs.ConvertAll(job => job.Path), [".git"], top: null).ConvertAll(path => new FileStamp(path)));
        foreach (var job in jobs)
        {
            if (!job.IsNamed && trees.IsInSubmodule(Path.GetDirectoryName(job.Path), options.BaseFolder))
            {
                job.Skip("in a submodule");
            }
        }

        var asked = jobs.FindAll(job => job.SkipReason is null);
        var answers = trees.Answer(asked.ConvertAll(QuestionAbout), inputs, options.Cancellation);
        var restrained = new List<FileJob>();
        for (var i = 0; i < asked.Count; i++)
        {
            if (Apply(asked[i], answers[i], options) || (asked[i].HasUnjudgedEndings && asked[i].GitEnding is null))
            {
                restrained.Add(asked[i]);
            }
        }

        return restrained;
    }

    public static string? SkipReason(GitAnswer answer, bool takesGenerated) =>
        answer.SkipReason ?? (answer.Attributes.IsGenerated && !takesGenerated ? "generated or vendored, by its Git attribute" : null);

    private static GitQuestion QuestionAbout(FileJob job) => new(
        job.Path,
        job.HasUnjudgedEndings || job.Findings.Exists(finding => finding.Rule is WrongLineEnding) ? EndingsQuestion.CheckoutAndStored : EndingsQuestion.None,
        job.Shape?.IsWide == true,
        job.Shape is { Survey: { Cr: 0 } survey } ? new WorkingCopy(job.Length, job.Time, survey.CrLf) : null);

    private static bool Apply(FileJob job, GitAnswer answer, RunOptions options)
    {
        if (SkipReason(answer, options.TakesGeneratedFilesOf(job.RuleSet!.Settings)) is { } reason)
        {
            job.Skip(reason);
            return false;
        }

        job.GitFailure = answer.Failure;
        if (answer.IsNormalised && job.Shape!.HasOnly(answer.CheckoutEnding, job.RuleSet.Settings.EndOfLine))
        {
            job.GitEnding = new GitEnding(answer.CheckoutEnding, answer.Attributes.Eol != LineEnding.None, job.Shape.RefusesWantedEnding);
            job.Excuse(rule => rule is WrongLineEnding);
        }

        if (answer.Attributes.AllowsAnyWhitespace)
        {
            job.Excuse(rule => rule is TrailingWhitespace or WrongIndentStyle);
        }

        if (answer.Failure is null && !answer.HasProtectedEndings && answer.Attributes.WorkingTreeEncoding is null)
        {
            return false;
        }

        job.Rules = job.Rules.ConvertAll(active => Restrain(active, answer, job.Shape?.IsScanned == true, options));
        return job.Findings.Count > 0;
    }

    private static ActiveRule Restrain(ActiveRule active, GitAnswer answer, bool isScanned, RunOptions options) =>
        (active.Rule, answer.Attributes.WorkingTreeEncoding) switch
        {
            (WrongCharset, { } encoding) => active.WithVeto($"Git reads it by working-tree-encoding={encoding}. Make that attribute and charset agree"),
            (_, not null) when options.Preview is not null => active.WithVeto("a patch cannot hold a file that Git re-encodes. Fix it without --diff"),
            (WrongLineEnding, _) when answer.HasProtectedEndings => active.With(Unconverted),
            _ => answer.Failure is not null && (!isScanned || active.Rule is WrongCharset) ? active.With(Unasked) : active,
        };
}
