using FinalNewline.Files;
using FinalNewline.Planning;
using Microsoft.Build.Framework;

namespace FinalNewline.Build;

/// <summary>Sorts the one list that the targets collect from every framework, by the role that they gave each item.</summary>
internal sealed class ProjectItems
{
    public readonly List<FileRequest> Files = [];
    public readonly List<string> ForeignRoots = [];

    /// <summary>The MSBuild files that reference this package.</summary>
    public readonly List<string> ReferencingFiles = [];

    private static readonly char[] ForbiddenByWindows = "<>:\"|?*".ToCharArray();

    private readonly HashSet<string> _excluded = new(Paths.Comparer);
    private readonly List<ApiDocuments> _apiDocuments = [];

    /// <summary>The two folders differ where the project is reached through a link. Every path is then made to use the real one.</summary>
    public static ProjectItems Sort(ITaskItem[] items, string givenFolder, string realFolder)
    {
        var sorted = new ProjectItems();
        foreach (var item in items)
        {
            if (FullPath(item) is not { } path)
            {
                continue;
            }

            if (givenFolder != realFolder && Paths.IsIn(path, givenFolder))
            {
                path = realFolder + path.Substring(givenFolder.Length);
            }

            sorted.Add(item, path, realFolder);
        }

        if (sorted._excluded.Count > 0)
        {
            sorted.Files.RemoveAll(file => sorted.IsExcluded(file.Path));
        }

        foreach (var documents in sorted._apiDocuments)
        {
            var written = sorted.Files.FindAll(file => documents.Has(file.Path));
            sorted.Files.AddRange(written.ConvertAll(file => new FileRequest(file.Path, isAutoGen: true)));
        }

        return sorted;
    }

    private void Add(ITaskItem item, string path, string projectFolder)
    {
        switch (item.GetMetadata("FinalNewlineRole"))
        {
            case "":
                Files.Add(new FileRequest(path, isAutoGen: item.GetMetadata("AutoGen").Equals("true", StringComparison.OrdinalIgnoreCase)));
                break;
            case "Imported":
                Files.AddRange(ImportedFiles.From(path, projectFolder).ConvertAll(file => new FileRequest(file)));
                break;
            case "Excluded":
                _excluded.Add(Paths.WithoutSeparator(path));
                break;
            case "ApiDocuments":
                _apiDocuments.Add(new ApiDocuments(Paths.WithoutSeparator(path), item));
                break;
            case "Reference":
                ReferencingFiles.Add(path);
                break;
            case "Foreign":
                ForeignRoots.Add(Paths.WithoutSeparator(path));
                break;
        }
    }

    // An item need not be a path. On .NET Framework, one that cannot be has no FullPath.
    private static string? FullPath(ITaskItem item)
    {
        try
        {
            var path = item.GetMetadata("FullPath");
            return Paths.IsWindows && path.IndexOfAny(ForbiddenByWindows, Path.GetPathRoot(path).Length) >= 0 ? null : path;
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    // An exclusion may name a folder.
    private bool IsExcluded(string? path) => path is not null && (_excluded.Contains(path) || IsExcluded(Path.GetDirectoryName(path)));
}
