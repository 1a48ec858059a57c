using FinalNewline.Files;

namespace FinalNewline.Skipping;

/// <summary>Lists each folder once, for the decisions that depend on the files beside a file.</summary>
internal sealed class FolderContents
{
    // A cached result is removed when one of these files is created or deleted. Tracking all files would remove it far too often.
    private static readonly string[] RelevantSuffixes = ["proj", ".sln", ".slnx", ".slnf", .. SkipByNeighbour.Suffixes];

    private readonly Dictionary<string, HashSet<string>> _namesByFolder = new(StringComparer.Ordinal);

    /// <summary>The names of the projects, the solutions and the files that <see cref="SkipByNeighbour"/> looks for.</summary>
    public HashSet<string> NamesIn(string folder) => _namesByFolder.GetOrAdd(folder, List);

    /// <summary>The full paths of the project files that are directly in the folder.</summary>
    public List<string> ProjectsIn(string folder) =>
        [.. NamesIn(folder).Where(FileTypes.IsProject).Select(name => Path.Combine(folder, name))];

    private static HashSet<string> List(string folder) =>
        new(InputTracker.FilesEndingIn(folder, RelevantSuffixes).Select(path => Path.GetFileName(path)), Paths.Comparer);
}
