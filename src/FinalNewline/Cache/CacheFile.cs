using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Cache;

/// <summary>The cache file of a project. A damaged or half-written file fails its checksum, and is treated as empty.</summary>
internal sealed class CacheFile(string path)
{
    /// <summary>This value changes with every change of the engine's code, released or not.</summary>
    public static readonly string EngineVersion = typeof(CacheFile).Module.ModuleVersionId.ToString();

    /// <summary>When the file was written, by the file system's clock, which may lag behind ours.</summary>
    public long Time;

    /// <summary>The project's last report, or null if it cannot be reused.</summary>
    public CachedReport? Report;

    /// <summary>A hash of the environment variables that Git ran with, or "" if Git affected no result.</summary>
    public string GitEnvironment = "";

    /// <summary>The Git indexes that affected a result, as they were when the results were last known to be valid.</summary>
    public List<Index> Indexes = [];

    /// <summary>Set this after changing the report or an index, so that the file is written.</summary>
    public bool IsChanged;

    private const long LargestFile = 256 << 20;

    private byte[] _encodedFiles = [];
    private CachedFiles? _files;

    /// <summary>The results are decoded on first use, because a build in which nothing has changed needs only the report.</summary>
    public CachedFiles Files => _files ??= CachedFiles.Decode(_encodedFiles);

    public static CacheFile Read(string path)
    {
        var file = new CacheFile(path);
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

    /// <summary>Whether no file has changed since its stamp was created.</summary>
    public bool AreUnchanged(List<FileStamp> stamps)
    {
        foreach (var stamp in stamps)
        {
            if (!stamp.IsOldEnoughAt(Time) || !stamp.IsUnchanged())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Replaces the results. The report was made from the old ones, so it is removed.</summary>
    public void Replace(CachedFiles files)
    {
        _files = files;
        _encodedFiles = files.Encode();
        Report = null;
        IsChanged = true;
    }

    public void WriteIfChanged()
    {
        if (IsChanged)
        {
            Write();
        }
    }

    private void Write()
    {
        var bytes = Encode();
        try
        {
            Directory.CreateDirectory(Paths.FolderOf(path));

            // Emptying the file first makes ext4 flush it, which cost a millisecond for each project.
            using var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 1);
            stream.Write(bytes, 0, bytes.Length);
            stream.SetLength(bytes.Length);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // The next run reads the files again.
        }
    }

    private byte[] Encode()
    {
        using var writer = new CacheWriter();
        writer.Write(EngineVersion);
        writer.Write(Report is not null);
        if (Report is not null)
        {
            writer.Write(Report.Key);
            writer.WriteList(Report.Inputs, writer.WriteStamp);
            writer.WriteByteArray(Report.Bytes);
        }

        writer.Write(GitEnvironment);
        writer.WriteList(Indexes, index =>
        {
            writer.Write(index.Folder);
            writer.WriteStamp(index.Stamp);
        });
        writer.WriteByteArray(_encodedFiles);

        var content = writer.ToArray();
        var checksum = Fingerprint.Of(content, content.Length);
        writer.Write(checksum);
        return writer.ToArray();
    }

    private void Decode(byte[] bytes)
    {
        var length = bytes.Length - sizeof(long);
        if (length <= 0 || BitConverter.ToInt64(bytes, length) != Fingerprint.Of(bytes, length))
        {
            return;
        }

        using var reader = new CacheReader(bytes, length);
        if (reader.ReadString() != EngineVersion)
        {
            return;
        }

        if (reader.ReadBoolean())
        {
            Report = new CachedReport(reader.ReadString(), reader.ReadList(reader.ReadStamp), reader.ReadByteArray());
        }

        GitEnvironment = reader.ReadString();
        Indexes = reader.ReadList(() => new Index(reader.ReadString(), reader.ReadStamp()));
        _encodedFiles = reader.ReadByteArray();
    }

    internal sealed class Index(string folder, FileStamp stamp)
    {
        /// <summary>The folder that Git ran in.</summary>
        public readonly string Folder = folder;

        public readonly FileStamp Stamp = stamp;
    }
}
