using FinalNewline.Diagnostics;
using FinalNewline.Text;

namespace FinalNewline.Files;

/// <summary>Enough of a file's state to tell later whether it has changed, appeared or gone.</summary>
internal sealed class FileStamp
{
    /// <summary>File times move in steps, of two seconds on FAT. A file written within one step of being read could change again unseen.</summary>
    public const long SettledTicks = 2 * TimeSpan.TicksPerSecond;

    public readonly string Path;
    public readonly string State = "unreadable";
    public readonly long Time;

    /// <summary>Only then may an answer that depends on it be remembered.</summary>
    public readonly bool IsSettled;

    public FileStamp(string path)
    {
        Path = path;
        try
        {
            var file = new FileInfo(path);
            var attributes = file.Attributes;
            State = (int)attributes == -1 ? "missing"
                : (attributes & FileAttributes.Directory) != 0 ? "folder"
                : Paths.IsLink(file) ? ContentBehindLink(path)
                : Prose.Number(file.Length) + "|" + Prose.Number(Time = file.LastWriteTimeUtc.Ticks);
            IsSettled = Time < DateTime.UtcNow.Ticks - SettledTicks;
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is ArgumentException or NotSupportedException)
        {
            // As a home folder may be to a service's user. That is a state too.
            IsSettled = true;
        }
        catch (LimitException)
        {
            IsSettled = false;
        }
    }

    // A link's own size and time say nothing of its target, and people do link their ~/.gitconfig.
    private static string ContentBehindLink(string path)
    {
        var reader = new FileReader();
        reader.ReadThroughLinks(path, Limits.ConfigFileBytes);
        return Prose.Number(Fingerprint.Of(reader.Buffer, reader.Length));
    }
}
