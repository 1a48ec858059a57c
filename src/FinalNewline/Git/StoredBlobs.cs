using System.Globalization;
using System.Text;

namespace FinalNewline.Git;

internal static class StoredBlobs
{
    /// <summary>Returns those of the objects that hold no CR. <c>ls-files --eol</c> would tell too, but takes no paths on its input.</summary>
    public static HashSet<string> WithoutCr(GitProgram git, IEnumerable<string> objects)
    {
        var found = new HashSet<string>();
        git.Run("cat-file --batch --buffer", string.Join("\n", objects) + "\n", output =>
        {
            var stream = new BufferedStream(output);
            var buffer = new byte[64 << 10];

            // "object SP type SP size LF content LF", or "object SP missing LF".
            while (ReadLine(stream) is { } header)
            {
                if (header.Split(' ') is { Length: 3 } parts && long.TryParse(parts[2], NumberStyles.None, CultureInfo.InvariantCulture, out var size)
                    && !SkipAndFindCr(stream, size + 1, buffer))
                {
                    found.Add(parts[0]);
                }
            }
        });
        return found;
    }

    private static string? ReadLine(Stream stream)
    {
        var line = new StringBuilder();
        for (int next; (next = stream.ReadByte()) != '\n'; line.Append((char)next))
        {
            if (next < 0)
            {
                return null;
            }
        }

        return line.ToString();
    }

    private static bool SkipAndFindCr(Stream stream, long length, byte[] buffer)
    {
        var hasCr = false;
        for (int count; length > 0 && (count = stream.Read(buffer, 0, (int)Math.Min(length, buffer.Length))) > 0; length -= count)
        {
            hasCr |= Array.IndexOf(buffer, (byte)'\r', 0, count) >= 0;
        }

        return hasCr || length > 0;
    }
}
