using FinalNewline.Git;

namespace FinalNewline.Tool.Input;

/// <summary>
/// Finds the patch in which a hook manager, such as lefthook or lint-staged, keeps the unstaged edits while a hook runs.
/// The manager applies the patch again by line numbers, so any change of a file may misplace an edit or lose all of them.
/// </summary>
internal static class HookManagerPatch
{
    // Git keeps its own data in these folders. Some of them are very large.
    private static readonly string[] GitsOwnFolders =
        ["objects", "refs", "logs", "lfs", "modules", "worktrees", "rr-cache", "rebase-apply", "rebase-merge"];

    private static readonly TimeSpan LongestHook = TimeSpan.FromMinutes(10);
    private static readonly EnumerationOptions Options = new() { AttributesToSkip = FileAttributes.ReparsePoint };

    /// <summary>The managers move and rename the patch between their releases, so the whole Git folder is searched.</summary>
    public static string? Find(GitProgram git) =>
        git.Run(["rev-parse", "--git-dir", "--git-common-dir"])
            .Select(folder => Path.GetFullPath(folder, git.Folder))
            .Distinct()
            .SelectMany(PatchesIn)
            .FirstOrDefault(IsOfManager);

    private static IEnumerable<string> PatchesIn(string folder)
    {
        var children = Directory.EnumerateDirectories(folder, "*", Options)
            .Where(child => !GitsOwnFolders.Contains(Path.GetFileName(child)));
        return Directory.EnumerateFiles(folder, "*", Options)
            .Where(file => Path.GetExtension(file) is ".patch" or ".diff")
            .Concat(children.SelectMany(PatchesIn));
    }

    // A user may keep patches of their own there, and those must not stop every commit.
    private static bool IsOfManager(string patch) =>
        Path.GetFileName(patch).Contains("unstaged", StringComparison.OrdinalIgnoreCase)
        || File.GetLastWriteTimeUtc(patch) > DateTime.UtcNow - LongestHook;
}
