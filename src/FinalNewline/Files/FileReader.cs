using FinalNewline.Text;

namespace FinalNewline.Files;

/// <summary>Reads one file after another into the same buffer.</summary>
internal sealed class FileReader
{
    // This is enough to read most source files at once, and to recognise a binary file before reading the rest of it.
    private const int HeadSize = 64 << 10;

    public byte[] Buffer = new byte[HeadSize];
    public int Length;

    /// <summary>What was read last. It is valid until the next read.</summary>
    public ArraySegment<byte> Bytes => new(Buffer, 0, Length);

    public static FileStream Open(string path, FileAccess access)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(path, FileMode.Open, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
            }
            catch (IOException error)
            {
                if (!FileErrors.WaitForRetry(error, attempt))
                {
                    throw;
                }
            }
        }
    }

    /// <summary>Reads a small file that only gives hints, such as a project file. One that cannot be read gives none.</summary>
    public static string TextOrEmpty(string path)
    {
        InputTracker.Add(path);
        try
        {
            var reader = new FileReader();
            reader.ReadThroughLinks(path, Limits.ConfigFileBytes);
            var text = new TextFile(reader.Buffer, reader.Length);
            return text.GetString(text.Start, text.End);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is LimitException)
        {
            return "";
        }
    }

    /// <summary>Reads the first few lines of a file. Returns null unless it is a regular file with text that can be read.</summary>
    public static TextFile? HeadOrNull(string path)
    {
        InputTracker.Add(path);
        try
        {
            if (FileStatus.Of(path).Kind != FileKind.Regular)
            {
                return null;
            }

            using var stream = Open(path, FileAccess.Read);
            var bytes = new byte[1024];
            var text = new TextFile(bytes, stream.Read(bytes, 0, bytes.Length));
            return text.ContainsNul ? null : text;
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            InputTracker.NoteFailure(error);
            return null;
        }
    }

    /// <summary>Returns null for a binary file. The text is valid until the next read.</summary>
    /// <exception cref="LimitException">The file is text and too large.</exception>
    public TextFile? ReadText(string path, bool expectUtf16, FileStatus status = default)
    {
        // If one read gives exactly the known length, that is the whole file.
        if (status is { Kind: FileKind.Regular, Length: < HeadSize } && UnixShim.ReadOnce(path, Buffer, HeadSize) == status.Length)
        {
            Length = (int)status.Length;
            return AsText(expectUtf16);
        }

        using var stream = Open(path, FileAccess.Read);
        Length = 0;
        if (Fill(stream, HeadSize))
        {
            if (new TextFile(Buffer, Length, expectUtf16).ContainsNul)
            {
                return null;
            }

            ReadRest(stream, Limits.TextFileBytes);
        }

        return AsText(expectUtf16);
    }

    /// <summary>As <see cref="ReadText"/>, for bytes in memory.</summary>
    public TextFile? CopyText(ArraySegment<byte> bytes, bool expectUtf16)
    {
        if (bytes.Count > Limits.TextFileBytes)
        {
            throw TooLarge(Limits.TextFileBytes);
        }

        if (bytes.Count > Buffer.Length)
        {
            Buffer = new byte[bytes.Count];
        }

        Array.Copy(bytes.Array!, bytes.Offset, Buffer, 0, bytes.Count);
        Length = bytes.Count;
        return AsText(expectUtf16);
    }

    /// <summary>Reads a file that may be a link. A pipe or a device, whose opening could wait for ever, reads as empty.</summary>
    public void ReadThroughLinks(string path, int limit)
    {
        Length = 0;
        try
        {
            var file = new FileInfo(path);
            if ((file.Attributes & FileAttributes.ReparsePoint) == 0 ? file.Length > 0 : !UnixFile.IsSpecial(path))
            {
                using var stream = Open(path, FileAccess.Read);
                ReadRest(stream, limit);
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            InputTracker.NoteFailure(error);
            throw;
        }
    }

    private static LimitException TooLarge(int limit) => new($"The file is larger than {limit >> 20} MiB");

    private TextFile? AsText(bool expectUtf16)
    {
        var text = new TextFile(Buffer, Length, expectUtf16);
        return text.ContainsNul ? null : text;
    }

    // The file may grow while it is read, so its length is only a first guess.
    private void ReadRest(FileStream stream, int limit)
    {
        do
        {
            var expected = Math.Max(stream.Length, Length);
            if (expected > limit)
            {
                throw TooLarge(limit);
            }

            if (expected >= Buffer.Length)
            {
                Array.Resize(ref Buffer, (int)Math.Min(Math.Max(expected, 2L * Buffer.Length), limit) + 1);
            }
        }
        while (Fill(stream, Math.Min(Buffer.Length, limit + 1)));
    }

    private bool Fill(FileStream stream, int length)
    {
        while (Length < length)
        {
            var count = stream.Read(Buffer, Length, length - Length);
            if (count == 0)
            {
                return false;
            }

            Length += count;
        }

        return true;
    }
}
