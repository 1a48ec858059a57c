using FinalNewline.Files;

namespace FinalNewline.Cache;

/// <summary>The part of the cache that holds each file's own result.</summary>
internal sealed class CachedFiles
{
    /// <summary>The files that Git and the baseline answered from, but Git's index.</summary>
    public List<FileStamp> Inputs = [];

    public List<Entry> Entries = [];

    public static CachedFiles Decode(byte[] bytes)
    {
        var files = new CachedFiles();
        if (bytes.Length > 0)
        {
            using var codec = Codec.Reading(bytes, bytes.Length);
            files.Carry(codec);
        }

        return files;
    }

    public byte[] Encode()
    {
        using var bytes = new MemoryStream();
        using var codec = Codec.Writing(bytes);
        Carry(codec);
        return bytes.ToArray();
    }

    private void Carry(Codec codec)
    {
        Inputs = codec.Carry(Inputs, codec.Carry);
        Entries = codec.Carry(Entries, entry => new Entry
        {
            Path = codec.Carry(entry?.Path ?? ""),
            Key = codec.Carry(entry?.Key ?? ""),
            Baseline = codec.CarryOptional(entry?.Baseline),
            GitFolder = codec.Carry(entry?.GitFolder ?? ""),
            IndexState = codec.Carry(entry?.IndexState ?? ""),
            ViolatedStyles = codec.Carry(entry?.ViolatedStyles ?? 0),
            Result = codec.Carry(entry?.Result ?? []),
        });
    }

    internal sealed class Entry
    {
        public string Path = "";

        /// <summary>The file's size, time and plan.</summary>
        public string Key = "";

        /// <summary>The baseline that was in force, or "" for none. Null where the result depends on neither Git nor a baseline.</summary>
        public string? Baseline;

        /// <summary>The folder of the index that had a say in the result, or "" if none had.</summary>
        public string GitFolder = "";

        /// <summary>What that index held of the file.</summary>
        public string IndexState = "";

        /// <summary>These stand apart from the result, because a clean file has them too.</summary>
        public int ViolatedStyles;

        /// <summary>Empty for a clean file.</summary>
        public byte[] Result = [];
    }
}
