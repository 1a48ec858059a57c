using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Cache;

/// <summary>The cache as it is stored. A damaged, foreign or half-written file fails its checksum and reads as empty.</summary>
internal sealed class CacheFile
{
    /// <summary>Differs for every change of the engine's code, released or not.</summary>
    public static readonly string EngineVersion = typeof(CacheFile).Module.ModuleVersionId.ToString();

    /// <summary>When the file was written, by the file system's clock.</summary>
    public long Time;

    /// <summary>What Git's and the baseline's answers depended on, besides files.</summary>
    public string Circumstances = "";

    public List<Input> Inputs = [];
    public List<Entry> Entries = [];

    private const long LargestFile = 256 << 20;

    public static CacheFile Read(string path)
    {
        var file = new CacheFile();
        try
        {
            var info = new FileInfo(path);
            if (info.Exists && info.Length is > sizeof(long) and <= LargestFile)
            {
                file.Time = info.LastWriteTimeUtc.Ticks;
                file.Decode(File.ReadAllBytes(path));
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // Without the cache, the run only takes longer.
        }

        return file;
    }

    public void Write(string path)
    {
        using var bytes = new MemoryStream();
        using var codec = Codec.Writing(bytes);
        Carry(codec);
        var checksum = BitConverter.GetBytes(Fingerprint.Of(bytes.GetBuffer(), (int)bytes.Length));
        bytes.Write(checksum, 0, checksum.Length);
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllBytes(path, bytes.ToArray());
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // The next run reads the files again.
        }
    }

    private void Decode(byte[] bytes)
    {
        var length = bytes.Length - sizeof(long);
        if (length > 0 && BitConverter.ToInt64(bytes, length) == Fingerprint.Of(bytes, length))
        {
            using var codec = Codec.Reading(bytes, length);
            Carry(codec);
        }
    }

    private void Carry(Codec codec)
    {
        if (codec.Carry(EngineVersion) != EngineVersion)
        {
            return;
        }

        Circumstances = codec.Carry(Circumstances);
        Inputs = codec.Carry(Inputs, input => new Input(codec.Carry(input?.Path ?? ""), codec.Carry(input?.State ?? "")));
        Entries = codec.Carry(Entries, entry => new Entry(
            codec.Carry(entry?.Key ?? ""),
            codec.CarryOptional(entry?.Baseline),
            codec.Carry(entry?.Misfits ?? 0),
            codec.Carry(entry?.Result ?? [])));
    }

    /// <summary>A file that Git or the baseline answered from, and its <see cref="FileStamp.State"/> at the time.</summary>
    internal sealed class Input(string path, string state)
    {
        public readonly string Path = path;
        public readonly string State = state;
    }

    internal sealed class Entry(string key, string? baseline, int misfits, byte[] result)
    {
        /// <summary>The file's path, size, time and plan.</summary>
        public readonly string Key = key;

        /// <summary>The baseline that was in force, or "" for none. Null where the result depends on neither Git nor a baseline.</summary>
        public readonly string? Baseline = baseline;

        /// <summary>These stand apart from the result, because a clean file has them too.</summary>
        public readonly int Misfits = misfits;

        /// <summary>Empty for a clean file.</summary>
        public readonly byte[] Result = result;
    }
}
