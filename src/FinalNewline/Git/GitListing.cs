using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>The tracked and unignored files below a folder.</summary>
internal sealed class GitListing
{
    public readonly List<string> Files = [];

    /// <summary>Git does not expect these to be on disk.</summary>
    public readonly List<string> SparseFiles = [];

    /// <summary>Git only warns of these, and succeeds.</summary>
    public readonly List<string> UnreadableFolders = [];

    private const string Unreadable = "warning: could not open directory '";

    /// <exception cref="GitFailure">Git failed.</exception>
    public static GitListing Of(string folder)
    {
        var listing = new GitListing();
        using var process = new GitProgram(folder).Start(["ls-files", "-z", "-t", "--cached", "--others", "--exclude-standard"]);
        process.Finish([], output => output.ReadFields('\0', line => listing.AddEntry(folder, line)), default);
        foreach (var warning in process.Errors.Split('\n'))
        {
            var end = warning.LastIndexOf("': ", StringComparison.Ordinal);
            if (warning.StartsWith(Unreadable, StringComparison.Ordinal) && end > 0)
            {
                var name = warning.Substring(Unreadable.Length, end - Unreadable.Length);
                listing.UnreadableFolders.Add(Path.GetFullPath(Join(WorkTreeFinder.TopOrSelf(folder), name)));
            }
        }

        return listing;
    }

    /// <summary>Turns a name as Git prints it into a full path.</summary>
    public static string Join(string folder, string name) =>
        Paths.WithSeparator(folder) + name.TrimEnd('/').Replace('/', Path.DirectorySeparatorChar);

    // An entry is a letter for its state, a space and the name.
    private void AddEntry(string folder, string line)
    {
        var list = line[0] == 'S' ? SparseFiles : Files;
        list.Add(Join(folder, line.Substring(2)));
    }
}
