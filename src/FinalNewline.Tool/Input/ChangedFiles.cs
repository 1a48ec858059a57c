using FinalNewline.Git;
using FinalNewline.Planning;

namespace FinalNewline.Tool.Input;

/// <summary>The files of <c>--since</c>: those that differ from a merge base, and the untracked ones.</summary>
internal static class ChangedFiles
{
    public static List<FileRequest> Since(string reference, string top, Predicate<string> isSelected)
    {
        var git = new GitProgram(top);
        var changed = git.Run(["diff", "--name-only", "-z", "--no-renames", "--diff-filter=d", MergeBase.Find(git, reference), "--"]);
        var untracked = git.Run(["ls-files", "-z", "--others", "--exclude-standard"]);
        var paths = changed.Concat(untracked).Select(name => GitListing.Join(top, name));
        return [.. paths.Where(path => isSelected(path)).Select(path => new FileRequest(path))];
    }
}
