using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Skipping;

/// <summary>Says why a folder's files are skipped. A folder that holds <paramref name="baseFolder"/> never is.</summary>
internal sealed class SkipByFolder(string baseFolder, IReadOnlyList<string> foreignRoots)
{
    private static readonly char[] Digits = "0123456789".ToCharArray();

    private readonly Dictionary<string, FolderSkips> _known = new(StringComparer.Ordinal);

    public FolderSkips Of(string? folder)
    {
        if (folder is null)
        {
            return FolderSkips.None;
        }

        if (!_known.TryGetValue(folder, out var skips))
        {
            skips = Paths.IsIn(baseFolder, folder) ? FolderSkips.None : Find(folder);
            if (skips.AsGenerated != Skip.None && WorkTrees.IsTopOfAnother(folder, baseFolder))
            {
                skips = FolderSkips.None;
            }

            _known[folder] = skips;
        }

        return skips;
    }

    private FolderSkips Find(string folder)
    {
        var parent = Path.GetDirectoryName(folder);
        var inherited = Of(parent);
        if (inherited.Always != Skip.None || parent is null)
        {
            return inherited;
        }

        var name = Path.GetFileName(folder).ToLowerInvariant();
        if (name == ".git")
        {
            return new FolderSkips(Skip.GitFolder, Skip.None);
        }

        if (IsForeignRoot(folder) || IsPackage(folder, parent))
        {
            return new FolderSkips(Skip.OutputFolder, Skip.None);
        }

        if (name is "bin" or "obj" && HoldsOutputFolders(parent))
        {
            return new FolderSkips(Skip.BinOrObj, Skip.None);
        }

        var asGenerated = (Path.GetFileName(parent).ToLowerInvariant(), name) switch
        {
            (_, "node_modules" or ".yarn") or ("wwwroot", "lib") => Skip.ThirdPartyFolder,
            _ when inherited.AsGenerated == Skip.None && IsVendor(Path.GetFileName(folder)) => Skip.VendorFolder,
            (_, ".kiota") => Skip.ToolOwned,
            ("eng", "common") => Skip.ArcadeFolder,
            _ when Path.GetExtension(name) is ".idea" or ".xcodeproj" or ".xcworkspace" or ".xcassets" => Skip.IdeFolder,
            _ => Skip.None,
        };
        return asGenerated == Skip.None ? inherited : new FolderSkips(Skip.None, asGenerated);
    }

    // Only in lower case, since Views/Vendor is a shop's own.
    private static bool IsVendor(string name) => name is "vendor" or "third_party" or "third-party";

    private static bool IsPackage(string folder, string parent)
    {
        if (Watch.FileExists(Path.Combine(folder, ".nupkg.metadata")))
        {
            return true;
        }

        // packages.config unpacks each package beside its archive, in a folder that is named for it and its version.
        var name = Path.GetFileName(folder);
        var mayBeUnpacked = name.IndexOfAny(Digits) > 0 || parent.EndsWith("packages", StringComparison.OrdinalIgnoreCase);
        return mayBeUnpacked && Watch.FileExists(Path.Combine(folder, name + ".nupkg"));
    }

    private bool IsForeignRoot(string folder)
    {
        foreach (var root in foreignRoots)
        {
            if (Paths.Comparer.Equals(folder, root))
            {
                return true;
            }
        }

        return false;
    }

    // The name alone is not enough: bin may hold scripts, and obj 3D models.
    private static bool HoldsOutputFolders(string folder) =>
        Path.GetFileName(folder).TrimStart('.').Equals("artifacts", StringComparison.OrdinalIgnoreCase) || HoldsProject(folder);

    public static bool HoldsProject(string folder) => ProjectsIn(folder).Length > 0;

    public static string[] ProjectsIn(string folder) => Array.FindAll(Watch.FilesIn(folder, "*proj"), Path.HasExtension);
}
