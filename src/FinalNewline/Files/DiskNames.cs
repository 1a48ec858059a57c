namespace FinalNewline.Files;

/// <summary>
/// Gives paths the letter case that they have on disk. In another, a file would match other globs, and a fix would rename it.
/// </summary>
internal sealed class DiskNames
{
    private readonly Dictionary<string, string> _folders = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Dictionary<string, string?>> _listings = new(StringComparer.Ordinal);

    public string Of(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = _folders.GetOrAdd(parent, Of);
        var typed = Path.Combine(folder, Path.GetFileName(path));
        if (!_listings.GetOrAdd(folder, List).TryGetValue(typed, out var real) || real is null || real == typed)
        {
            return typed;
        }

        // In a case-sensitive folder, the typed name belongs to no file or to another file.
        return File.Exists(typed) || Directory.Exists(typed) ? real : typed;
    }

    // Null for a name that is there in several cases.
    private static Dictionary<string, string?> List(string folder)
    {
        var entries = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        try
        {
            foreach (var entry in Directory.GetFileSystemEntries(folder))
            {
                entries[entry] = entries.ContainsKey(entry) ? null : entry;
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is ArgumentException or NotSupportedException)
        {
            // The names stay as they were typed.
        }

        return entries;
    }
}
