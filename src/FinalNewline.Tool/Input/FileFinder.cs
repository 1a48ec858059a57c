using System.IO.Enumeration;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Planning;

namespace FinalNewline.Tool.Input;

/// <summary>Turns path arguments into files. Which of them are skipped is the engine's decision.</summary>
internal sealed class FileFinder(string baseFolder, string[] excludes)
{
    public readonly List<FileRequest> Files = [];

    /// <summary>The folders that the arguments name.</summary>
    public readonly List<string> Folders = [];

    public readonly List<Diagnostic> Problems = [];

    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly Exclusions _exclusions = new(baseFolder, excludes);
    private readonly SkippedFolders _skippedFolders = new(baseFolder, []);
    private readonly WorkTrees _trees = new();

    /// <summary>Returns <see cref="Files"/>.</summary>
    public List<FileRequest> Add(string[] arguments)
    {
        // Every argument must exist before any folder is listed.
        var named = new List<string>();
        var readsInput = false;
        foreach (var argument in arguments)
        {
            readsInput |= argument == PathArguments.StandardInput;
            foreach (var path in argument == PathArguments.StandardInput ? [] : Wildcards.Expand(argument))
            {
                named.Add(PathArguments.Existing(path));
            }
        }

        named.ForEach(AddNamed);
        if (readsInput)
        {
            foreach (var path in PathArguments.ReadStandardInput())
            {
                AddPiped(PathArguments.Full(path));
            }
        }

        return Files;
    }

    private void AddNamed(string path)
    {
        if (!Directory.Exists(path))
        {
            AddFile(path, baseFolder);
            return;
        }

        Folders.Add(path);
        if (!TryAddFromGit(path, root: path))
        {
            Walk(path, root: path);
        }
    }

    // A program's list may hold what is gone, a submodule, or a link to somebody else's folder.
    private void AddPiped(string path)
    {
        var folder = Directory.Exists(path) ? path : Path.GetDirectoryName(path);
        if (_trees.IsInSubmodule(folder, baseFolder) || IsBehindLink(folder))
        {
            Files.Add(new FileRequest(path, skip: Skip.InSubmoduleOrBehindLink));
        }
        else
        {
            AddNamed(path);
        }
    }

    private bool IsBehindLink(string? folder)
    {
        if (_trees.BoundaryOf(folder) is not { } boundary || new DirectoryInfo(boundary).LinkTarget is null)
        {
            return false;
        }

        // A link that leads to the current folder, or lies outside its work tree, is only how this machine is set up.
        return !Paths.IsIn(baseFolder, boundary) && Paths.IsIn(boundary, WorkTrees.TopOrSelf(baseFolder));
    }

    // Where Git fails, the engine will meet the same failure and report it, if there are findings.
    private bool TryAddFromGit(string folder, string root)
    {
        if (_trees.BoundaryOf(folder) is null)
        {
            return false;
        }

        try
        {
            var listing = GitListing.Of(folder);
            foreach (var path in listing.Files)
            {
                AddFile(path, root);
            }

            foreach (var path in listing.SparseFiles)
            {
                AddFile(path, root, File.Exists(path) ? Skip.None : Skip.OutsideSparseCheckout);
            }

            // Walking these again turns Git's warning into a diagnostic of ours.
            foreach (var child in listing.UnreadableFolders.FindAll(child => MayEnter(child, root)))
            {
                Walk(child, root);
            }

            return true;
        }
        catch (GitFailure)
        {
            return false;
        }
    }

    private bool MayEnter(string folder, string root) => _skippedFolders.Of(folder).Always == Skip.None && !_exclusions.Cover(folder, root);

    private void Walk(string folder, string root)
    {
        try
        {
            foreach (var entry in new FileSystemEnumerable<string>(folder, Describe, EveryEntry))
            {
                if (Path.EndsInDirectorySeparator(entry))
                {
                    Enter(entry[..^1], root);
                }
                else
                {
                    AddFile(entry, root);
                }
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            var message = $"The folder could not be read: {FileErrors.Cause(error)}. Its files were not checked.";
            Problems.Add(new Diagnostic(Codes.FileAccessFailed, Severity.Error, folder, default, message));
        }
    }

    private void Enter(string folder, string root)
    {
        if (!MayEnter(folder, root))
        {
            return;
        }

        // A repository inside another is somebody else's. One that stands alone is listed by its own Git.
        if (WorkTrees.IsTop(folder) && (_trees.IsInSubmodule(folder, root) || TryAddFromGit(folder, root)))
        {
            return;
        }

        Walk(folder, root);
    }

    // A folder to enter ends in a separator. A link to one is listed as a file, and so skipped as a link.
    private static string Describe(ref FileSystemEntry entry) =>
        entry.IsDirectory && ((entry.Attributes & FileAttributes.ReparsePoint) == 0 || entry.ToFileSystemInfo().LinkTarget is null)
            ? Paths.WithSeparator(entry.ToFullPath())
            : entry.ToFullPath();

    private void AddFile(string path, string root, Skip skip = Skip.None)
    {
        if (!_exclusions.Cover(path, root))
        {
            Files.Add(new FileRequest(path, skip: skip));
        }
    }
}
