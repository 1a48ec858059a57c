using System.Globalization;

namespace FinalNewline.Files;

/// <summary>Replaces a file so that it holds its old bytes or its new ones at every moment: write a neighbour, flush it, rename it.</summary>
internal static class SafeWriter
{
    /// <summary>build/FinalNewline.Build.targets keeps files with this extension out of the project's items.</summary>
    public const string TemporaryExtension = ".finalnewline-tmp";

    /// <exception cref="IOException">The file is as it was. The message gives the cause.</exception>
    public static void Replace(string path, ArraySegment<byte> expected, ArraySegment<byte> content)
    {
        var status = UnixFile.Of(path);
        if (status?.IsReadOnly ?? (File.GetAttributes(path) & FileAttributes.ReadOnly) != 0)
        {
            throw new IOException("it is read-only");
        }

        var temporary = Path.Combine(Path.GetDirectoryName(path), $".{WriteLocks.SlotOf(path):x}{Guid.NewGuid():N}{TemporaryExtension}");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 1))
            {
                // First, so that a private file's text is never in a file that others may open.
                status?.ApplyTo(temporary);
                stream.Write(content.Array, content.Offset, content.Count);
                stream.Flush(flushToDisk: true);
            }

            // Writing cleared set-user-ID and set-group-ID.
            status?.ApplyTo(temporary);
            Swap(temporary, path, expected);
        }
        catch (ArgumentOutOfRangeException)
        {
            // How .NET reports EFBIG.
            throw new IOException("the file system or a quota allows no file of that size");
        }
        finally
        {
            Delete(temporary);
        }
    }

    /// <summary>Deletes what a killed run left. A temporary file's name starts with its lock, which a living writer holds.</summary>
    public static void RemoveLeftovers(string folder, WriteLocks locks)
    {
        try
        {
            foreach (var path in Directory.GetFiles(folder, ".*" + TemporaryExtension))
            {
                if (int.TryParse(Path.GetFileName(path).Substring(1, 1), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var slot))
                {
                    locks.Hold(slot, () => Delete(path));
                }
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // The files of a folder that cannot be listed may still be writable, and report for themselves if not.
        }
    }

    private static void Swap(string temporary, string path, ArraySegment<byte> expected)
    {
        for (var attempt = 1; ; attempt++)
        {
            if (!Holds(path, expected))
            {
                throw new IOException("it changed while it was being fixed");
            }

            try
            {
                File.Replace(temporary, path, null, ignoreMetadataErrors: true);
                return;
            }
            catch (IOException) when (Paths.IsWindows && !File.Exists(path) && File.Exists(temporary))
            {
                // ReplaceFile can fail after it has removed the original.
                File.Move(temporary, path);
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

    // Opened for writing too: a rename asks only for the folder's permission, and the file's must count.
    private static bool Holds(string path, ArraySegment<byte> expected)
    {
        using var stream = FileReader.Open(path, FileAccess.ReadWrite);
        var buffer = new byte[Math.Min(expected.Count + 1, 8 << 10)];
        var matched = 0;
        for (int count; (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            for (var i = 0; i < count; i++, matched++)
            {
                if (matched == expected.Count || buffer[i] != expected.Array[expected.Offset + matched])
                {
                    return false;
                }
            }
        }

        return matched == expected.Count;
    }

    private static void Delete(string temporary)
    {
        try
        {
            File.Delete(temporary);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // It is harmless, and the next fix in this folder tries again.
        }
    }
}
