using FinalNewline.Diagnostics;
using FinalNewline.Text;

namespace FinalNewline.Files;

/// <summary>Enough of a file's state to tell later whether it has changed, appeared or gone.</summary>
internal sealed class FileStamp(string path, string state, long time = 0, bool isSettled = true)
{
    /// <summary>
    /// File times move in steps, of two seconds on FAT. A file written within one step of being read could change again unseen.
    /// </summary>
    public const long SettledTicks = 2 * TimeSpan.TicksPerSecond;

    /// <summary>Stands for an input whose changes cannot be seen. It never settles.</summary>
    public static readonly FileStamp Unwatchable = new("", "unwatchable", isSettled: false);

    public readonly string Path = path;
    public readonly string State = state;
    public readonly long Time = time;

    /// <summary>Only then may an answer that depends on it be remembered.</summary>
    public readonly bool IsSettled = isSettled;

    public static FileStamp Of(string path)
    {
        try
        {
            return Of(path, new FileInfo(path));
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is ArgumentException or NotSupportedException)
        {
            // A service's user may be unable to read a home folder. That is a state too.
            return new FileStamp(path, "unreadable");
        }
    }

    private static FileStamp Of(string path, FileInfo file)
    {
        if ((int)file.Attributes == -1)
        {
            return new FileStamp(path, "missing");
        }

        if ((file.Attributes & FileAttributes.Directory) != 0)
        {
            return new FileStamp(path, "folder");
        }

        if (Paths.IsLink(file))
        {
            return new FileStamp(path, ContentBehindLink(path));
        }

        var time = file.LastWriteTimeUtc.Ticks;
        var isSettled = time < DateTime.UtcNow.Ticks - SettledTicks;
        return new FileStamp(path, Prose.Number(file.Length) + "|" + Prose.Number(time), time, isSettled);
    }

    // A link's own size and time say nothing of its target, and people do link their ~/.gitconfig.
    private static string ContentBehindLink(string path)
    {
        var reader = new FileReader();
        try
        {
            reader.ReadThroughLinks(path, Limits.ConfigFileBytes);
            return Prose.Number(Fingerprint.Of(reader.Buffer, reader.Length));
        }
        catch (LimitException)
        {
            // Only a program is that large, as Homebrew's linked git is. Another version of it has another length.
            using var stream = FileReader.Open(path, FileAccess.Read);
            return Prose.Number(stream.Length);
        }
    }
}
