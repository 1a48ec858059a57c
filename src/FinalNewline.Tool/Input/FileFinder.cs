using System.IO.Enumeration;
using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Tool.Input;

/// <summary>Turns path arguments into files. Which of them are skipped is the engine's decision.</summary>
internal sealed class FileFinder(string baseFolder, string[] excludes)
{
    public readonly List<FileJob> Files = [];
    public readonly List<Diagnostic> Problems = [];

    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly Glob[] _excludes = Array.ConvertAll(excludes, ToGlob);
    private readonly SkippedFolders _skippedFolders = new(baseFolder, []);

    public void Add(List<string> arguments)
    {
        foreach (var path in arguments.ConvertAll(PathArguments.Existing))
        {
            if (!Directory.Exists(path))
            {
                AddFile(path, baseFolder);
            }
            else if (!AddFromGit(path, path))
            {
                Walk(path, path);
            }
        }
    }

    private static Glob ToGlob(string pattern) => new((pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[1..] : pattern).TrimEnd('/'));

    private bool AddFromGit(string folder, string root)
    {
        var names = new List<string>();
        if (new WorkTrees().BoundaryOf(folder) is null
            || !new GitProgram(folder, CancellationToken.None).ReadFields("ls-files -z --cached --others --exclude-standard", names.Add))
        {
            return false;
        }

        foreach (var name in names)
        {
            AddFile(Path.Join(folder, name.TrimEnd('/').Replace('/', Path.DirectorySeparatorChar)), root);
        }

        return true;
    }

    private void Walk(string folder, string root)
    {
        try
        {
            foreach (var entry in new FileSystemEnumerable<string>(folder, Describe, EveryEntry))
            {
                if (!Path.EndsInDirectorySeparator(entry))
                {
                    AddFile(entry, root);
                }
                else if (entry[..^1] is var child && _skippedFolders.Of(child).Always is null && !IsExcluded(child, root)
                    && !(Path.Exists(Path.Join(child, ".git")) && AddFromGit(child, root)))
                {
                    Walk(child, root);
                }
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            var message = $"The folder could not be read: {FileErrors.Cause(error)}. Its files were not checked.";
            Problems.Add(new Diagnostic(Codes.FileAccessFailed, Severity.Error, folder, default, message));
        }
    }

    // A folder to enter ends in a separator. A link to one is listed as a file, and so skipped as a link.
    private static string Describe(ref FileSystemEntry entry) =>
        entry.IsDirectory && ((entry.Attributes & FileAttributes.ReparsePoint) == 0 || entry.ToFileSystemInfo().LinkTarget is null)
            ? Paths.WithSeparator(entry.ToFullPath())
            : entry.ToFullPath();

    private void AddFile(string path, string root)
    {
        if (!IsExcluded(path, root))
        {
            Files.Add(new FileJob(path));
        }
    }

    // A glob counts from the current folder, and from the folder that was asked for.
    private bool IsExcluded(string path, string root) =>
        _excludes.Length > 0 && (MatchesWithFolders(Paths.Relative(baseFolder, path)) || MatchesWithFolders(Paths.Relative(root, path)));

    private bool MatchesWithFolders(string relativePath) =>
        relativePath is not ("" or "..") && !relativePath.EndsWith("/..", StringComparison.Ordinal)
        && (Array.Exists(_excludes, glob => glob.Matches(relativePath)) || MatchesWithFolders(relativePath[..Math.Max(relativePath.LastIndexOf('/'), 0)]));
}
