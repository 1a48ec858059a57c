using FinalNewline.Files;

namespace FinalNewline.Checking;

/// <summary>Says why a folder's files are skipped. A folder that holds <paramref name="baseFolder"/> never is, whatever its name.</summary>
internal sealed class SkippedFolders(string baseFolder, IReadOnlyList<string> foreignRoots)
{
    private const string OutputReason = "in a package, SDK or output folder";

    private static readonly Verdict Checked = new(null, null);
    private static readonly char[] Digits = "0123456789".ToCharArray();

    private readonly Dictionary<string, Verdict> _verdicts = new(StringComparer.Ordinal);

    public Verdict Of(string? folder)
    {
        if (folder is null)
        {
            return Checked;
        }

        if (!_verdicts.TryGetValue(folder, out var verdict))
        {
            _verdicts[folder] = verdict = Paths.IsIn(baseFolder, folder) ? Checked : Judge(folder, Path.GetDirectoryName(folder));
        }

        return verdict;
    }

    private Verdict Judge(string folder, string? parent)
    {
        var inherited = Of(parent);
        if (inherited.Always is not null || parent is null)
        {
            return inherited;
        }

        var name = Path.GetFileName(folder).ToLowerInvariant();
        if (name == ".git")
        {
            return new Verdict("in Git's own folder", null);
        }

        if (IsForeignRoot(folder) || IsPackage(folder, parent) || (name is "bin" or "obj" && HoldsOutputFolders(parent)))
        {
            return new Verdict(OutputReason, null);
        }

        var generated = (Path.GetFileName(parent).ToLowerInvariant(), name) switch
        {
            (_, "node_modules") or ("wwwroot", "lib") => "third-party code, by its folder",
            ("eng", "common") => "copied by Arcade, which would undo a fix",
            _ => Path.GetExtension(name) is ".idea" or ".xcodeproj" or ".xcworkspace" or ".xcassets" ? "written by an IDE, by its folder" : null,
        };
        return generated is null ? inherited : new Verdict(null, generated);
    }

    // packages.config unpacks each package beside its archive, in a folder that is named for it and its version.
    private static bool IsPackage(string folder, string parent) =>
        File.Exists(Path.Combine(folder, ".nupkg.metadata"))
        || (Path.GetFileName(folder) is var name && (name.IndexOfAny(Digits) > 0 || parent.EndsWith("packages", StringComparison.OrdinalIgnoreCase))
            && File.Exists(Path.Combine(folder, name + ".nupkg")));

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
    private static bool HoldsOutputFolders(string folder)
    {
        try
        {
            return Path.GetFileName(folder).TrimStart('.').Equals("artifacts", StringComparison.OrdinalIgnoreCase)
                || Directory.GetFiles(folder, "*.*proj").Length > 0;
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            return false;
        }
    }

    internal sealed class Verdict(string? always, string? generated)
    {
        public readonly string? Always = always;

        /// <summary>Lifted by <c>generated_code = false</c>.</summary>
        public readonly string? Generated = generated;
    }
}
