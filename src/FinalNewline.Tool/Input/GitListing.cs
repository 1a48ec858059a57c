using FinalNewline.Git;

namespace FinalNewline.Tool.Input;

/// <summary>The tracked and unignored files below a folder.</summary>
internal sealed class GitListing
{
    public readonly List<string> Files = [];

    /// <summary>Git does not expect these to be on disk.</summary>
    public readonly List<string> SparseFiles = [];

    /// <summary>Git only warns of these, and succeeds.</summary>
    public readonly List<string> UnreadableFolders = [];

    private const string Unreadable = "warning: could not open directory '";

    /// <exception cref="GitFailure">Git gave no answer.</exception>
    public GitListing(string folder)
    {
        using var process = new GitProgram(folder).Start(["ls-files", "-z", "-t", "--cached", "--others", "--exclude-standard"]);
        process.Finish([], output => output.ReadFields('\0', line => (line[0] == 'S' ? SparseFiles : Files).Add(Join(folder, line[2..]))), default);
        foreach (var warning in process.Errors.Split('\n'))
        {
            if (warning.StartsWith(Unreadable, StringComparison.Ordinal) && warning.LastIndexOf("': ", StringComparison.Ordinal) is > 0 and var end)
            {
                UnreadableFolders.Add(Path.GetFullPath(Join(WorkTrees.TopOrSelf(folder), warning[Unreadable.Length..end])));
            }
        }
    }

    public static string Join(string folder, string name) => Path.Join(folder, name.TrimEnd('/').Replace('/', Path.DirectorySeparatorChar));
}
