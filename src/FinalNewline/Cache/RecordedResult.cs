using FinalNewline.Diagnostics;

namespace FinalNewline.Checking;

/// <summary>How one file's run ended, as bytes for the <see cref="Record"/>. What comes from the settings is left out and looked up anew.</summary>
internal sealed class RecordedResult(byte[] bytes)
{
    public static readonly RecordedResult Clean = new([]);

    public readonly byte[] Bytes = bytes;

    public bool DependsOnInputs => Bytes.Length > 0 && Bytes[0] != 0;

    /// <summary>A failure may pass while no file changes, and so may a pattern's slowness. Only a file's size is a problem for good.</summary>
    public static bool IsLasting(FileJob job, bool areInputsSettled) =>
        !job.IsFixed && job.GitFailure is null && (areInputsSettled || !job.WasCandidate) && (job.Problem is null || job.Length > Limits.TextFileBytes)
        && job.Problem?.Code != Codes.FileAccessFailed;

    public static RecordedResult Of(FileJob job, BaselinePlaces baselines)
    {
        if (!job.WasCandidate && job.SkipReason is null)
        {
            return Clean;
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, System.Text.Encoding.UTF8);
        writer.Write(job.WasCandidate);
        writer.Write(job.WasCandidate ? baselines.Of(job.Path) ?? "" : "");
        writer.Write(job.Findings.Count);
        job.Findings.ForEach(finding => finding.Write(writer));
        writer.Write(job.SkipReason ?? "");
        writer.Write(job.Problem?.Message ?? "");
        writer.Write(job.HeldBack);
        writer.Write((byte)(job.GitEnding?.Ending ?? LineEnding.None));
        writer.Write(job.GitEnding?.IsByAttribute == true);
        writer.Write(job.GitEnding?.IsNeeded == true);
        return new RecordedResult(bytes.ToArray());
    }

    /// <summary>False where another baseline is in force now, or this run would fix something.</summary>
    public bool Restore(FileJob job, RunOptions options, BaselinePlaces baselines)
    {
        using var reader = new BinaryReader(new MemoryStream(Bytes));
        var (wasCandidate, baseline) = (reader.ReadBoolean(), reader.ReadString());
        if (wasCandidate && baseline != (baselines.Of(job.Path) ?? ""))
        {
            return false;
        }

        var findings = new List<Finding>();
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            findings.Add(new Finding(reader, job.RuleSet!));
            if (options.Fix && findings[findings.Count - 1].Fixes(options.AllowUnsafe) > 0)
            {
                return false;
            }
        }

        job.Findings = findings;
        job.SkipReason = reader.ReadString() is { Length: > 0 } reason ? reason : null;
        if (reader.ReadString() is { Length: > 0 } problem)
        {
            job.Fail(Codes.PastLimit, Severity.Warning, problem);
        }

        job.HeldBack = reader.ReadInt32();
        var ending = (LineEnding)reader.ReadByte();
        job.GitEnding = ending == LineEnding.None ? null : new GitEnding(ending, reader.ReadBoolean(), reader.ReadBoolean());
        return true;
    }
}
