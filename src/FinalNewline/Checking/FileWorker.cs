using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Languages;
using FinalNewline.Rules;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>Checks or fixes one file after another on one thread. What goes wrong with a file ends up in its job.</summary>
internal sealed class FileWorker(RunOptions options, Record? record)
{
    public const string Missing = "it does not exist";

    private FileReader? _reader;

    public void Check(FileJob job)
    {
        try
        {
            var file = new FileInfo(job.Source);
            job.IsRemembered = record is not null && file.Exists && record.Recall(job, file);
            if (!job.IsRemembered)
            {
                CheckAnew(job, file);
            }
        }
        catch (Exception error) when (IsAboutTheFile(error))
        {
            Fail(job, error, "read");
        }
    }

    /// <summary>Reads the file anew: another build may have fixed it since it was checked.</summary>
    public void Fix(FileJob job)
    {
        var action = "read";
        try
        {
            if (!IsWorthOpening(job, new FileInfo(job.Source)) || Analyse(job) is not { } analysis)
            {
                job.Findings = [];
                return;
            }

            action = "written";
            if (analysis.Fix(options.AllowUnsafe, out var left) is not { } bytes)
            {
                return;
            }

            var original = new ArraySegment<byte>(_reader!.Buffer, 0, _reader.Length);
            if (options.Preview is { } preview)
            {
                preview(job.Path, original, bytes);
            }
            else
            {
                SafeWriter.Replace(job.Source, original, bytes, options.Swap);
                Keep(job, left);
            }

            job.IsFixed = true;
        }
        catch (Exception error) when (IsAboutTheFile(error))
        {
            Fail(job, error, action);
        }
    }

    private static bool IsAboutTheFile(Exception error) => FileErrors.IsAccessFailure(error) || error is LimitException or OutOfMemoryException;

    private static bool IsWorthOpening(FileJob job, FileInfo file)
    {
        // Unlike Exists, Attributes throws where a folder denies access, so that is never taken for a missing file.
        var attributes = file.Attributes;
        var reason = (int)attributes == -1 ? Missing
            : (attributes & FileAttributes.Directory) != 0 ? "not a regular file"

            // On Windows, OneDrive's files are reparse points too. A link is the kind without a length of its own.
            : (attributes & FileAttributes.ReparsePoint) != 0 && (!Paths.IsWindows || file.Length == 0) ? "a symbolic link"

            // Pipes, sockets and devices have no length either, and opening one could wait for ever.
            : file.Length == 0 && UnixFile.IsSpecial(job.Source) ? "not a regular file"
            : null;
        if (reason is not null)
        {
            job.Skip(reason);
        }

        return reason is null && file.Length > 0;
    }

    private static bool HasOnlyOtherEndings(Document document) =>
        document.Settings.EndOfLine is not LineEnding.None and var wanted && document.Text.Survey is { Endings: > 0 } survey
        && survey.Count(wanted == LineEnding.Lf ? LineEnding.CrLf : LineEnding.Lf) == survey.Endings;

    private static void Keep(FileJob job, Analysis analysis)
    {
        job.Findings = analysis.Findings;
        job.Shape = analysis.Findings.Count > 0 || job.HasUnjudgedEndings ? new TextShape(analysis.Document) : null;
        if (analysis.PassedLimit is { } limit)
        {
            job.Fail(Codes.PastLimit, Severity.Warning, limit + ", so the rules that depend on it were not checked.");
        }
    }

    private static void Fail(FileJob job, Exception error, string action)
    {
        // What is missing may also be the temporary file.
        if (FileErrors.IsMissing(error) && !File.Exists(job.Source))
        {
            job.Skip(Missing);
        }
        else if (error is StrandedTextException)
        {
            job.Problem = new Diagnostic(Codes.FileAccessFailed, Severity.Error, job.Path, default, error.Message);
        }
        else if (FileErrors.IsAccessFailure(error))
        {
            job.Fail(Codes.FileAccessFailed, Severity.Error, $"The file could not be {action}: {FileErrors.Cause(error)}. It is left as it is.");
        }
        else
        {
            var cause = error is LimitException ? error.Message : "There is not enough memory for the file";
            job.Fail(Codes.PastLimit, Severity.Warning, $"{cause}, so it was not {(action == "read" ? "checked" : "fixed")}.");
        }
    }

    private void CheckAnew(FileJob job, FileInfo file)
    {
        if (job.RuleSet!.Rules.Count == 0 && options.Observer is null)
        {
            job.Skip("no rule applies to it");
        }
        else if (IsWorthOpening(job, file))
        {
            (job.Length, job.Time) = (file.Length, file.LastWriteTimeUtc.Ticks);
            Analyse(job);
        }
    }

    private Analysis? Analyse(FileJob job)
    {
        var settings = job.RuleSet!.Settings;
        var text = (_reader ??= new FileReader()).ReadText(job.Source, settings.ExpectsUtf16);
        var rules = job.Rules;
        if (text is null && !settings.ExpectsUtf16 && (settings[Keys.Language] is not null || Catalog.OfName(job.Path).IsKnown))
        {
            // It may be UTF-16 without a mark. That is a guess, good enough to report the encoding and for nothing else.
            rules = rules.FindAll(active => active.Rule is WrongCharset);
            text = rules.Count > 0 ? _reader.ReadText(job.Source, expectUtf16: true) : null;
        }

        var document = text is null ? null : new Document(job.Path, text, settings);
        if ((document is null ? "binary: it holds a NUL" : SkippedContent.Reason(document)) is { } reason)
        {
            job.Skip(reason);
            return null;
        }

        options.Observer?.Invoke(document!);
        job.HasUnjudgedEndings = !job.WasCandidate && HasOnlyOtherEndings(document!) && rules.Exists(active => active.Rule is WrongLineEnding);
        rules = job.HasUnjudgedEndings ? rules.FindAll(active => active.Rule is not WrongLineEnding) : rules;
        var analysis = new Analysis(document!, rules, options.Detail);
        Keep(job, analysis);
        return analysis;
    }
}
