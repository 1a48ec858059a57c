using FinalNewline.Text;

namespace FinalNewline.Files;

/// <summary>
/// Enough of a file's state to determine later whether it was changed, created or deleted.
/// With a pattern, it is the state of the list of a folder's files that match.
/// </summary>
internal sealed class FileStamp(string path, string pattern, long state, long time)
{
    /// <summary>
    /// File times move in steps, of two seconds on FAT. A file written within one step of being read could change again unseen.
    /// </summary>
    public const long TimeStep = 2 * TimeSpan.TicksPerSecond;

    /// <summary>Represents an input whose changes cannot be detected. It is never old enough to be cached.</summary>
    public static readonly FileStamp Untrackable = new("", "", Unreadable, long.MaxValue);

    public readonly string Path = path;
    public readonly string Pattern = pattern;

    /// <summary>A file's length, a hash of a list or of what is behind a link, or one of the constants below.</summary>
    public readonly long State = state;

    /// <summary>The time of the last write in UTC ticks, or 0 if the state alone is enough.</summary>
    public readonly long Time = time;

    private const long Missing = -1;
    private const long Folder = -2;
    private const long LinkedFolder = -3;
    private const long Unreadable = -4;

    public static FileStamp Of(string path)
    {
        try
        {
            return Of(path, new FileInfo(path));
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is ArgumentException or NotSupportedException)
        {
            // A service's user may be unable to read a home folder. That is a state too.
            return new FileStamp(path, "", Unreadable, 0);
        }
    }

    public static FileStamp Of(string path, FileStatus status) =>
        status.Kind == FileKind.Regular ? new FileStamp(path, "", status.Length, status.Time) : Of(path);

    public static FileStamp OfList(string folder, string pattern, string[] files)
    {
        var names = System.Text.Encoding.UTF8.GetBytes(string.Join("\0", files));
        return new FileStamp(folder, pattern, Fingerprint.Of(names, names.Length), 0);
    }

    public bool IsSameAs(FileStamp other) => State == other.State && Time == other.Time;

    /// <summary>Compares the stamp with the current state on disk.</summary>
    public bool IsUnchanged() => IsSameAs(Pattern.Length == 0 ? Of(Path) : OfList(Path, Pattern, InputTracker.List(Path, Pattern)));

    /// <summary>Whether any write after that moment must have given the file another time.</summary>
    public bool IsOldEnoughAt(long moment) => Time < moment - TimeStep;

    private static FileStamp Of(string path, FileInfo file)
    {
        var attributes = file.Attributes;
        if ((int)attributes == -1)
        {
            return new FileStamp(path, "", Missing, 0);
        }

        if ((attributes & FileAttributes.Directory) != 0)
        {
            return new FileStamp(path, "", (attributes & FileAttributes.ReparsePoint) == 0 ? Folder : LinkedFolder, 0);
        }

        if (Paths.IsLink(file))
        {
            return new FileStamp(path, "", ContentBehindLink(path), 0);
        }

        return new FileStamp(path, "", file.Length, file.LastWriteTimeUtc.Ticks);
    }

    // A link's own size and time say nothing of its target, and people do link their ~/.gitconfig.
    private static long ContentBehindLink(string path)
    {
        var reader = new FileReader();
        try
        {
            reader.ReadThroughLinks(path, Limits.ConfigFileBytes);
            return Fingerprint.Of(reader.Buffer, reader.Length);
        }
        catch (LimitException)
        {
            // Only a program is that large, as Homebrew's linked git is. Another version of it has another length.
            using var stream = FileReader.Open(path, FileAccess.Read);
            return stream.Length;
        }
    }
}
