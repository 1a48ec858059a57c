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
}
