using System.Runtime.CompilerServices;

namespace FinalNewline.Files;

/// <summary>
/// Replaces a file so that it has either its old or its new bytes at every moment. It writes a temporary file, flushes it and renames it.
/// </summary>
internal static class SafeWriter
{
    /// <exception cref="StrandedTextException">The new text is in the temporary file, which is not deleted.</exception>
    /// <exception cref="IOException">Any other: the file is as it was. The message gives the cause.</exception>
    public static void Replace(string path, ArraySegment<byte> expected, ArraySegment<byte> content, FileSwap? swap = null)
    {
        var status = UnixFile.Of(path);
        if (status?.IsReadOnly ?? (File.GetAttributes(path) & FileAttributes.ReadOnly) != 0)
        {
            throw new IOException("it is read-only");
        }

        WithNeighbour(path, temporary =>
        {
            // If the runtime cannot read a file's mode, copying the file is the only way to keep the mode.
            var isCopy = status is null && !Paths.IsWindows;
            if (isCopy)
            {
                File.Copy(path, temporary);
            }

            Write(temporary, isCopy ? FileMode.Truncate : FileMode.CreateNew, content, status);
            Swap(temporary, path, expected, swap ?? FileSwap.Real);
        });
    }

    /// <exception cref="IOException">There is no new file. Perhaps there is one of that name already.</exception>
    public static void Create(string path, ArraySegment<byte> content) => WithNeighbour(path, temporary =>
    {
        Write(temporary, FileMode.CreateNew, content, status: null);
        File.Move(temporary, path);
    });

    private static void WithNeighbour(string path, Action<string> use)
    {
        var temporary = TemporaryFiles.For(path);
        try
        {
            use(temporary);
        }
        catch (Exception error) when (error is not StrandedTextException)
        {
            TemporaryFiles.Delete(temporary);

            // This is how .NET reports EFBIG.
            if (error is ArgumentOutOfRangeException)
            {
                throw new IOException("the file system or a quota allows no file of that size");
            }

            throw;
        }
    }

    private static void Write(string temporary, FileMode mode, ArraySegment<byte> content, UnixFile? status)
    {
        using (var stream = new FileStream(temporary, mode, FileAccess.Write, FileShare.Read, bufferSize: 1))
        {
            // The mode is set first, so that a private file's text is never in a file that others may open.
            status?.ApplyTo(temporary);
            stream.Write(content.Array!, content.Offset, content.Count);
            stream.Flush(flushToDisk: true);
        }

        // Writing cleared set-user-ID and set-group-ID.
        status?.ApplyTo(temporary);
    }

    private static void Swap(string temporary, string path, ArraySegment<byte> expected, FileSwap swap)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                SwapIfUnchanged(temporary, path, expected, swap);
                return;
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

    private static void SwapIfUnchanged(string temporary, string path, ArraySegment<byte> expected, FileSwap swap)
    {
        // A rename needs only the folder's permission, and the file's permission must count too.
        OpenWithoutOtherWriters(path, FileAccess.ReadWrite).Dispose();

        using var stream = OpenWithoutOtherWriters(path, FileAccess.Read);
        using var lease = ReadLease.TryAcquire(stream, out var isRefused);
        if (isRefused && GrantsLeases(temporary))
        {
            throw new FileInUseException();
        }

        if (!Holds(stream, expected))
        {
            throw new IOException("it changed while it was being fixed");
        }

        if (lease is { IsBroken: true })
        {
            throw new FileInUseException();
        }

        // Windows replaces no file that is open without sharing it for writing.
        if (lease is null)
        {
            stream.Dispose();
        }

        swap.Run(temporary, path);
    }

    // Only Windows enforces the sharing mode.
    private static FileStream OpenWithoutOtherWriters(string path, FileAccess access)
    {
        try
        {
            return new FileStream(path, FileMode.Open, access, FileShare.Read | FileShare.Delete, bufferSize: 1);
        }
        catch (IOException error) when (FileErrors.IsBusy(error))
        {
            throw new FileInUseException();
        }
    }

    // A network file system may refuse every lease. It then refuses one on our own temporary file too, which nobody is writing.
    private static bool GrantsLeases(string temporary)
    {
        using var stream = FileReader.Open(temporary, FileAccess.Read);
        using var lease = ReadLease.TryAcquire(stream, out _);
        return lease is not null;
    }

    private static bool Holds(FileStream stream, ArraySegment<byte> expected)
    {
        var buffer = new byte[Math.Min(expected.Count + 1, 64 << 10)];
        var matched = 0;
        for (int count; (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            if (count > expected.Count - matched || !AreEqual(buffer, expected.Array!, expected.Offset + matched, count))
            {
                return false;
            }

            matched += count;
        }

        return matched == expected.Count;
    }

    [MethodImpl(Hot.Loop)]
    private static bool AreEqual(byte[] part, byte[] whole, int start, int count)
    {
        var same = 0;
        while (same < count && part[same] == whole[start + same])
        {
            same++;
        }

        return same == count;
    }
}
