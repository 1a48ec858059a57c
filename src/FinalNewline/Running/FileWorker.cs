using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.OwnRules;

namespace FinalNewline.Checking;

/// <summary>Checks or fixes one file after another on one thread. What goes wrong with a file ends up in its job.</summary>
internal sealed class FileWorker(RunOptions options, Record? record)
{
    public const string Missing = "it does not exist";
    public const string NoRule = "no rule applies to it";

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
                Inspection.Keep(job, left);
            }

            job.IsFixed = true;
        }
        catch (Exception error) when (IsAboutTheFile(error))
        {
            Fail(job, error, action);
        }
    }

    public static bool IsAboutTheFile(Exception error) =>
        FileErrors.IsAccessFailure(error) || error is LimitException or RuleException or OutOfMemoryException;

    private static bool IsWorthOpening(FileJob job, FileInfo file)
    {
        // Unlike Exists, Attributes throws where a folder denies access, so that is never taken for a missing file.
        var attributes = file.Attributes;
        var reason = (int)attributes == -1 ? Missing
            : (attributes & FileAttributes.Directory) != 0 ? "not a regular file"
            : Paths.IsLink(file) ? "a symbolic link"

            // Pipes, sockets and devices have no length either, and opening one could wait for ever.
            : file.Length == 0 && UnixFile.IsSpecial(job.Source) ? "not a regular file"
            : null;
        if (reason is not null)
        {
            job.Skip(reason);
        }

        return reason is null && file.Length > 0;
    }

    public static void Fail(FileJob job, Exception error, string action)
    {
        // What is missing may also be the temporary file.
        if (FileErrors.IsMissing(error) && !File.Exists(job.Source))
        {
            job.Skip(Missing);
        }
        else if (error is RuleException)
        {
            Inspection.FailRule(job, error.Message);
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
            job.Skip(NoRule);
        }
        else if (IsWorthOpening(job, file))
        {
            (job.Length, job.Time) = (file.Length, file.LastWriteTimeUtc.Ticks);
            Analyse(job);
        }
    }

    private Analysis? Analyse(FileJob job) => Inspection.Run(job, options, expectUtf16 => (_reader ??= new FileReader()).ReadText(job.Source, expectUtf16));
}
