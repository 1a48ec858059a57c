using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Skipping;

/// <summary>Skips a file because of what Git says about it.</summary>
internal static class SkipByGit
{
    /// <param name="answer">What Git says about the file.</param>
    /// <param name="includesIgnored">Whether the file is checked even if Git ignores it.</param>
    /// <param name="includesGenerated">Whether the file is checked even if it is generated.</param>
    public static Skip Of(GitAnswer answer, bool includesIgnored, bool includesGenerated) => answer switch
    {
        { IsLink: true } => Skip.LinkAsPlainFile,
        { IsIgnored: true } when !includesIgnored => Skip.IgnoredByGit,
        { Attributes.IsBinary: true } => Skip.BinaryAttribute,
        { Attributes.IsGenerated: true } when !includesGenerated => Skip.GeneratedAttribute,
        _ => Skip.None,
    };

    /// <summary>
    /// Whether the project is in a submodule, and has the package only because the repository around it references it.
    /// <paramref name="referencingFiles"/> are the MSBuild files that reference the package.
    /// </summary>
    public static bool IsSubmoduleThatInheritsPackage(string projectFolder, List<string> referencingFiles)
    {
        var top = WorkTreeFinder.TopOf(projectFolder);
        if (top is null || referencingFiles.Count == 0 || referencingFiles.Exists(file => Paths.IsIn(file, top)))
        {
            return false;
        }

        for (var outer = OuterWorkTreeOf(top); outer is not null; outer = OuterWorkTreeOf(outer))
        {
            if (referencingFiles.Exists(file => Paths.IsIn(file, outer)))
            {
                return true;
            }
        }

        return false;
    }

    private static string? OuterWorkTreeOf(string top) => WorkTreeFinder.TopOf(Path.GetDirectoryName(top));
}
