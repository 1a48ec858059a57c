using FinalNewline.Diagnostics;
using FinalNewline.Files;

namespace FinalNewline.Checking;

/// <summary>
/// Remembers which files were clean, so that an unchanged one need not be opened. Each line holds all that the answer depended on,
/// so a damaged, foreign or half-written record matches nothing and only costs time.
/// </summary>
internal sealed class CleanRecord
{
    // File times move in steps, of two seconds on FAT. A file written within one step of being read could change again unseen.
    private const long SettledTicks = 2 * TimeSpan.TicksPerSecond;
    private const long LargestRecord = 256 << 20;

    private readonly string _path;
    private readonly HashSet<string> _entries = [];
    private readonly long _started = DateTime.UtcNow.Ticks;
    private readonly long _written;

    public CleanRecord(string path)
    {
        _path = path;
        try
        {
            var file = new FileInfo(path);
            if (file.Exists && file.Length is > 0 and <= LargestRecord)
            {
                _written = file.LastWriteTimeUtc.Ticks;
                _entries.UnionWith(File.ReadAllLines(path));
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // Without entries, every file is read.
        }
    }

    /// <summary>Null for a file too fresh to be remembered. Take the file's status before reading it.</summary>
    public string? EntryFor(FileInfo file, string rulesFingerprint)
    {
        var time = file.LastWriteTimeUtc.Ticks;
        return time < _started - SettledTicks && file.FullName.IndexOfAny(['\n', '\r']) < 0
            ? string.Join("|", file.FullName, Prose.Number(file.Length), Prose.Number(time), rulesFingerprint)
            : null;
    }

    /// <summary>The record's own time is on the file system's clock, which may lag behind ours.</summary>
    public bool Has(string entry, FileInfo file) => file.LastWriteTimeUtc.Ticks < _written - SettledTicks && _entries.Contains(entry);

    public void Save(List<string> entries, int reused)
    {
        if (reused == entries.Count && reused == _entries.Count)
        {
            return;
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_path));
            File.WriteAllLines(_path, entries);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is ArgumentException)
        {
            // The next run reads the files again.
        }
    }
}
