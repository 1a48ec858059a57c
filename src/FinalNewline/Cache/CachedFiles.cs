using FinalNewline.Files;

namespace FinalNewline.Cache;

/// <summary>The part of the cache that stores the result of each file.</summary>
internal sealed class CachedFiles
{
    /// <summary>The files that the results from Git and the baseline depend on. Git's index is tracked separately.</summary>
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

        /// <summary>Identifies the file's size, time and settings.</summary>
        public string Key = "";

        /// <summary>The path of the baseline that applied, or "" for none. Null if the result depends on no other file.</summary>
        public string? Baseline;

        /// <summary>The folder of the Git index that affected the result, or "" if none did.</summary>
        public string GitFolder = "";

        /// <summary>The file's entry in that index.</summary>
        public string IndexState = "";

        /// <summary>This is stored outside the result, because a clean file has it too.</summary>
        public int ViolatedStyles;

        /// <summary>The encoded result. It is empty for a clean file.</summary>
        public byte[] Result = [];
    }
}
