using FinalNewline.Diagnostics;
using FinalNewline.Languages;
using FinalNewline.Rules;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>Takes a job from its text to its findings, wherever the text comes from.</summary>
internal static class Inspection
{
    /// <summary>Null if the file is skipped. <paramref name="read"/> is told whether to expect UTF-16, and returns null for binary content.</summary>
    public static Analysis? Run(FileJob job, RunOptions options, Func<bool, TextFile?> read)
    {
        var settings = job.RuleSet!.Settings;
        var text = read(settings.ExpectsUtf16);
        var rules = job.Rules;
        if (text is null && !settings.ExpectsUtf16 && (settings[Keys.Language] is not null || Catalog.OfName(job.Path).IsKnown))
        {
            // It may be UTF-16 without a mark. That is a guess, good enough to report the encoding and for nothing else.
            rules = rules.FindAll(active => active.Rule is WrongCharset);
            text = rules.Count > 0 ? read(true) : null;
        }

        var document = text is null ? null : new Document(job.Path, text, settings);
        if ((document is null ? "binary: it holds a NUL" : SkippedContent.Reason(document, options)) is { } reason)
        {
            job.Skip(reason);
            return null;
        }

        options.Observer?.Invoke(document!);
        job.HasUnjudgedEndings = !job.WasCandidate && HasOnlyOtherEndings(document!) && rules.Exists(active => active.Rule is WrongLineEnding);
        var analysis = new Analysis(document!, job.HasUnjudgedEndings ? rules.FindAll(active => active.Rule is not WrongLineEnding) : rules, options.Detail);
        Keep(job, analysis);
        return analysis;
    }

    public static void Keep(FileJob job, Analysis analysis)
    {
        job.Findings = analysis.Findings;
        job.Shape = analysis.Findings.Count > 0 || job.HasUnjudgedEndings ? new TextShape(analysis.Document) : null;
        if (analysis.RuleFailure is { } failure)
        {
            FailRule(job, failure);
        }
        else if (analysis.PassedLimit is { } limit)
        {
            job.Fail(Codes.PastLimit, Severity.Warning, limit + ", so the rules that depend on it were not checked.");
        }
    }

    public static void FailRule(FileJob job, string failure) => job.Fail(Codes.OwnRuleFailed, Severity.Error, failure + " The file is left as it is.");

    private static bool HasOnlyOtherEndings(Document document) =>
        document.Settings.EndOfLine is not LineEnding.None and var wanted && document.Text.Survey is { Endings: > 0 } survey
        && survey.Count(wanted == LineEnding.Lf ? LineEnding.CrLf : LineEnding.Lf) == survey.Endings;
}
