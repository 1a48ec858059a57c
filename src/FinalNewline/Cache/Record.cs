using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>
/// Remembers what a run found, so that the next need neither open an unchanged file nor ask Git. A file that had no candidate finding
/// depends only on itself and its settings. The others depend on Git and the baseline too, and are forgotten when any input of those changes.
/// A damaged, foreign or half-written record fails its checksum, and only costs time.
/// </summary>
internal sealed class Record
{
    private const long LargestRecord = 256 << 20;

    private readonly RunOptions _options;
    private readonly BaselinePlaces _baselines;
    private readonly Dictionary<string, RecordedResult> _results = [];
    private readonly List<FileStamp> _inputs = [];
    private readonly long _started = DateTime.UtcNow.Ticks;
    private readonly long _written;
    private int _stored;

    public Record(RunOptions options, BaselinePlaces baselines)
    {
        (_options, _baselines) = (options, baselines);
        try
        {
            var file = new FileInfo(options.RecordPath);
            if (file.Exists && file.Length is > sizeof(long) and <= LargestRecord)
            {
                _written = file.LastWriteTimeUtc.Ticks;
                Read(File.ReadAllBytes(file.FullName));
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            _results.Clear();
        }
    }

    private string Circumstances => _options.IgnoresBaseline + GitInputs.OfEnvironment();

    /// <summary>Gives the job its last result, if that still holds. Take the file's status before reading it.</summary>
    public bool Recall(FileJob job, FileInfo file)
    {
        var time = file.LastWriteTimeUtc.Ticks;
        job.RecordKey = time < _started - FileStamp.SettledTicks
            ? string.Concat([job.Path, "|", Prose.Number(file.Length), "|", Prose.Number(time), "|", job.RuleSet!.Fingerprint, job.FolderHazard?.Reason])
            : null;

        // The record's own time is on the file system's clock, which may lag behind ours.
        return job.RecordKey is not null && time < _written - FileStamp.SettledTicks && _results.TryGetValue(job.RecordKey, out var result)
            && (result == RecordedResult.Clean || result.Restore(job, _options, _baselines));
    }

    /// <summary>Takes the files that this run's answers from Git and the baseline were made from.</summary>
    public void Save(List<FileJob> jobs, List<FileStamp> inputs)
    {
        var areInputsSettled = inputs.Count == 0 || inputs.TrueForAll(input => input.IsSettled);
        var kept = new List<FileJob>();
        var hasNews = false;
        foreach (var job in jobs)
        {
            if (job.IsRemembered || (job.RecordKey is not null && RecordedResult.IsLasting(job, areInputsSettled)))
            {
                kept.Add(job);
                hasNews |= !job.IsRemembered;
            }
        }

        if (hasNews || kept.Count != _stored)
        {
            Write(kept, areInputsSettled ? inputs : []);
        }
    }

    private void Read(byte[] bytes)
    {
        var length = bytes.Length - sizeof(long);
        using var reader = new BinaryReader(new MemoryStream(bytes, 0, length));
        if (BitConverter.ToInt64(bytes, length) != Fingerprint.Of(bytes, length) || reader.ReadString() != RuleSets.Version)
        {
            return;
        }

        var areInputsSame = reader.ReadString() is var circumstances && circumstances.Length > 0 && circumstances == Circumstances;
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            var (path, state) = (reader.ReadString(), reader.ReadString());
            if (areInputsSame)
            {
                var input = new FileStamp(path);
                areInputsSame = input.State == state && input.Time < _written - FileStamp.SettledTicks;
                _inputs.Add(input);
            }
        }

        _inputs.RemoveRange(0, areInputsSame ? 0 : _inputs.Count);
        _stored = reader.ReadInt32();
        for (var i = 0; i < _stored; i++)
        {
            var key = reader.ReadString();
            var result = reader.ReadInt32() is > 0 and var size ? new RecordedResult(reader.ReadBytes(size)) : RecordedResult.Clean;
            if (areInputsSame || !result.DependsOnInputs)
            {
                _results[key] = result;
            }
        }
    }

    private void Write(List<FileJob> jobs, List<FileStamp> newInputs)
    {
        var paths = new HashSet<string>();
        var inputs = ((List<FileStamp>)[.. _inputs, .. newInputs]).FindAll(input => paths.Add(input.Path + input.State));
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, System.Text.Encoding.UTF8);
        writer.Write(RuleSets.Version);
        writer.Write(inputs.Count > 0 ? Circumstances : "");
        writer.Write(inputs.Count);
        foreach (var input in inputs)
        {
            writer.Write(input.Path);
            writer.Write(input.State);
        }

        writer.Write(jobs.Count);
        foreach (var job in jobs)
        {
            var result = job.IsRemembered ? _results[job.RecordKey!] : RecordedResult.Of(job, _baselines);
            writer.Write(job.RecordKey);
            writer.Write(result.Bytes.Length);
            writer.Write(result.Bytes);
        }

        writer.Write(Fingerprint.Of(bytes.GetBuffer(), (int)bytes.Length));
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_options.RecordPath));
            File.WriteAllBytes(_options.RecordPath, bytes.ToArray());
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // The next run reads the files again.
        }
    }
}
