using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Git;

namespace FinalNewline.Tool.Input;

internal static class ChangedFiles
{
    public static List<FileJob> Since(string reference, string top, Predicate<string> isSelected)
    {
        var git = new GitProgram(top);
        var changed = git.Run(["diff", "--name-only", "-z", "--no-renames", "--diff-filter=d", MergeBase(git, reference), "--"]);
        var untracked = git.Run(["ls-files", "-z", "--others", "--exclude-standard"]);
        return [.. changed.Concat(untracked).Select(name => GitListing.Join(top, name)).Where(path => isSelected(path)).Select(path => new FileJob(path))];
    }

    private static string MergeBase(GitProgram git, string reference)
    {
        // This fails first where Git cannot answer at all.
        var isShallow = git.Run(["rev-parse", "--is-shallow-repository"]) is ["true"];
        var isKnown = !reference.StartsWith('-') && Ask("rev-parse", "--verify", "--quiet", reference + "^{commit}") is not null;
        if (isKnown && Ask("merge-base", reference, "HEAD") is { } mergeBase)
        {
            return mergeBase;
        }

        var (remote, branch) = reference.Split('/', 2) is [var first, var rest] && git.Run(["remote"]).Contains(first) ? (first, rest) : ("origin", reference);
        var target = branch == reference ? "" : $"refs/remotes/{remote}/";
        var fetch = $"git fetch{(isShallow ? " --unshallow" : "")} {remote}"
            + (isKnown || branch.StartsWith("HEAD", StringComparison.Ordinal) ? "" : $" {branch}:{target}{branch}");
        throw new UsageException(
            (isKnown ? $"HEAD has no commit in common with {Prose.Quote(reference)}" : $"Git knows no branch or commit {Prose.Quote(reference)}")
            + (isShallow ? $" in this shallow clone. Fetch the history: {fetch}" : isKnown ? "." : $". If it is a branch of the remote: {fetch}"));

        string? Ask(params string[] arguments)
        {
            try
            {
                return git.Run(arguments).FirstOrDefault();
            }
            catch (GitFailure failure) when (failure.Kind == GitFailureKind.Refused)
            {
                return null;
            }
        }
    }
}
