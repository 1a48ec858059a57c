using FinalNewline.Files;

namespace FinalNewline.Skipping;

/// <summary>Skips a file because of the folders that it is in.</summary>
/// <param name="root">The folders above this one are ignored.</param>
/// <param name="outputFolders">The package, SDK and output folders that a build knows.</param>
internal sealed class SkipByFolder(RepositoryRoot root, IReadOnlyList<string> outputFolders)
{
    private readonly Dictionary<string, FolderSkips> _known = new(StringComparer.Ordinal);

    public FolderSkips Of(string? folder)
    {
        if (folder is null)
        {
            return FolderSkips.None;
        }

        if (!_known.TryGetValue(folder, out var skips))
        {
            skips = root.IsAtOrBelow(folder) ? FolderSkips.None : Find(folder);
            if (skips.AsGenerated != Skip.None && root.IsOtherRepository(folder))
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

        var always = Always(folder, parent);
        if (always != Skip.None)
        {
            return new FolderSkips(always, Skip.None);
        }

        // A vendor folder lets some files through, which it must not do inside a folder that is skipped whole.
        var asGenerated = AsGenerated(Path.GetFileName(folder), Path.GetFileName(parent));
        var keepsInherited = asGenerated == Skip.None || (asGenerated == Skip.VendorFolder && inherited.AsGenerated != Skip.None);
        return keepsInherited ? inherited : new FolderSkips(Skip.None, asGenerated);
    }

    private Skip Always(string folder, string parent)
    {
        var name = Path.GetFileName(folder).ToLowerInvariant();
        if (name is ".git" or ".hg" or ".jj" or ".svn" or ".bzr" or ".sl" or ".pijul" or "_darcs" or ".plastic" or "$tf" or ".tf")
        {
            return Skip.VersionControlFolder;
        }

        if (IsOutputFolder(folder))
        {
            return Skip.OutputFolder;
        }

        return name is "bin" or "obj" && HoldsOutputFolders(parent) ? Skip.BinOrObj : Skip.None;
    }

    private static Skip AsGenerated(string name, string parentName)
    {
        var lowerCase = name.ToLowerInvariant();
        return (parentName.ToLowerInvariant(), lowerCase) switch
        {
            (_, "node_modules" or "bower_components" or "jspm_packages" or ".yarn") => Skip.ThirdPartyFolder,
            (_, "app_packages" or ".paket" or "paket-files") => Skip.ThirdPartyFolder,
            ("wwwroot", "lib") or ("gradle" or ".mvn", "wrapper") => Skip.ThirdPartyFolder,
            (_, ".kiota" or "__generated__" or "htmlcov") => Skip.ToolOwned,
            ("eng", "common") => Skip.ArcadeFolder,
            (_, ".vs" or ".idea") => Skip.IdeFolder,
            _ when Path.GetExtension(lowerCase) is ".xcodeproj" or ".xcworkspace" or ".xcassets" => Skip.IdeFolder,
            _ when IsVendor(name) => Skip.VendorFolder,
            _ => Skip.None,
        };
    }

    // "vendor" matches only in lower case, because Views/Vendor is a shop's own code.
    private static bool IsVendor(string name) =>
        name == "vendor" || name.ToLowerInvariant().Replace("-", "").Replace("_", "") is "thirdparty" or "3rdparty";

    private bool IsOutputFolder(string folder)
    {
        foreach (var outputFolder in outputFolders)
        {
            if (Paths.Comparer.Equals(folder, outputFolder))
            {
                return true;
            }
        }

        return false;
    }

    // The name alone is not enough: bin may hold scripts, and obj may hold 3D models.
    private static bool HoldsOutputFolders(string folder) =>
        Path.GetFileName(folder).TrimStart('.').Equals("artifacts", StringComparison.OrdinalIgnoreCase)
        || Array.Exists(InputTracker.FilesIn(folder, "*proj"), Path.HasExtension);
}
