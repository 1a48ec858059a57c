using FinalNewline.Files;
using FinalNewline.Results;
using FinalNewline.Skipping;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>Tells whether a name in a baseline is that of no file any more.</summary>
internal sealed class MissingFiles(BaselineNames names, FileResult[] runFiles)
{
    private readonly DiskNames? _diskNames = Paths.IgnoresCase ? new DiskNames() : null;
    private readonly Dictionary<string, bool> _answers = [];
    private HashSet<string>? _listed;

    public bool IsMissing(string name) => _answers.GetOrAdd(name, Find);

    private bool Find(string name)
    {
        // Whether that file exists decides between a move and a copy, also where the run's own list gives the answer.
        InputTracker.Add(names.PathOf(name));

        // The run knows of files that are not on disk, such as those outside a sparse checkout.
        _listed ??= [.. runFiles.Where(file => file.Skip != Skip.Missing).Select(file => names.NameOf(file.Path))];
        return !_listed.Contains(name) && !Exists(names.PathOf(name));
    }

    private bool Exists(string path)
    {
        // Where letter case does not count, a file that was renamed to another case still opens under its old name.
        if (InputTracker.FileExists(path))
        {
            return _diskNames is null || _diskNames.Of(path) == path;
        }

        return path.Any(c => c >= 0x80) && FindWithAccentsApart(path) is not null;
    }

    // A baseline's names have composed accents, and the name on disk may not.
    private static string? FindWithAccentsApart(string path)
    {
        if (InputTracker.FolderExists(path))
        {
            return path;
        }

        if (Path.GetDirectoryName(path) is not { } parent || FindWithAccentsApart(parent) is not { } folder)
        {
            return null;
        }

        // Listing a folder this way leaves no stamp, so the answer must not be remembered.
        InputTracker.Add(FileStamp.Untrackable);
        try
        {
            var name = Path.GetFileName(path);
            return Directory.EnumerateFileSystemEntries(folder).FirstOrDefault(entry => ComposedForm.Of(Path.GetFileName(entry)) == name);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // A file in a folder that cannot be listed is not known to be gone.
            return path;
        }
    }
}
