using System.IO.Enumeration;
using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Tool.Input;

/// <summary>Turns path arguments into files. Which of them are skipped is the engine's decision.</summary>
internal sealed class FileFinder(string baseFolder, string[] excludes)
{
    public readonly List<FileJob> Files = [];

    /// <summary>Those that were asked for.</summary>
    public readonly List<string> Folders = [];

    public readonly List<Diagnostic> Problems = [];

    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly Exclusions _exclusions = new(baseFolder, excludes);
    private readonly SkippedFolders _skippedFolders = new(baseFolder, []);
    private readonly WorkTrees _trees = new();

    /// <summary>For a list of files that Git gives: whether one is among those that the arguments stand for.</summary>
    public Predicate<string> Selection(string[] arguments)
    {
        var roots = PathArguments.Expand(arguments).SelectMany(Wildcards.Expand).Select(PathArguments.Full).ToList();
        return path => roots.Exists(root => Paths.IsIn(path, root) && !_exclusions.Cover(path, root));
    }

    /// <summary>Returns <see cref="Files"/>.</summary>
    public List<FileJob> Add(string[] arguments)
    {
        var named = arguments.Where(argument => argument != PathArguments.StandardInput).SelectMany(Wildcards.Expand).Select(PathArguments.Existing).ToList();
        named.ForEach(AddNamed);
        if (arguments.Contains(PathArguments.StandardInput))
        {
            Array.ForEach(PathArguments.ReadStandardInput(), path => AddPiped(PathArguments.Full(path)));
        }

        return Files;
    }

    private void AddNamed(string path)
    {
        if (!Directory.Exists(path))
        {
            AddFile(path, baseFolder);
        }
        else
        {
            Folders.Add(path);
            AddFolder(path);
        }
    }

    private void AddFolder(string path)
    {
        if (!AddFromGit(path, path))
        {
            Walk(path, path);
        }
    }

    // A program's list may hold what is gone, a submodule, or a link to somebody else's folder.
    private void AddPiped(string path)
    {
        var folder = Directory.Exists(path) ? path : Path.GetDirectoryName(path);
        if (_trees.IsInSubmodule(folder, baseFolder) || IsBehindLink(folder))
        {
            Files.Add(new FileJob(path) { SkipReason = "in a submodule or behind a link" });
        }
        else
        {
            AddNamed(path);
        }
    }

    private bool IsBehindLink(string? folder) =>
        _trees.BoundaryOf(folder) is { } link && new DirectoryInfo(link).LinkTarget is not null && !Paths.IsIn(baseFolder, link)
        && Paths.IsIn(link, WorkTrees.TopOrSelf(baseFolder));

    // Where Git fails, the engine will meet the same failure and report it, if there are findings.
    private bool AddFromGit(string folder, string root)
    {
        if (_trees.BoundaryOf(folder) is null)
        {
            return false;
        }

        try
        {
            var listing = new GitListing(folder);
            listing.Files.ForEach(path => AddFile(path, root));
            listing.SparseFiles.ForEach(path => AddFile(path, root, File.Exists(path) ? null : "outside the sparse checkout"));
            listing.UnreadableFolders.FindAll(child => MayEnter(child, root)).ForEach(child => Walk(child, root));
            return true;
        }
        catch (GitFailure)
        {
            return false;
        }
    }

    private bool MayEnter(string folder, string root) => _skippedFolders.Of(folder).Always is null && !_exclusions.Cover(folder, root);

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
                else if (entry[..^1] is var child && MayEnter(child, root)
                    && !(WorkTrees.IsTop(child) && (_trees.IsInSubmodule(child, root) || AddFromGit(child, root))))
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

    private void AddFile(string path, string root, string? skipReason = null)
    {
        if (!_exclusions.Cover(path, root))
        {
            Files.Add(new FileJob(path) { SkipReason = skipReason });
        }
    }
}
