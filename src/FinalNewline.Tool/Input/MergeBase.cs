using FinalNewline.Diagnostics;
using FinalNewline.Git;

namespace FinalNewline.Tool.Input;

/// <summary>Finds the last commit that <c>HEAD</c> shares with a reference, or says what must be fetched for that.</summary>
internal static class MergeBase
{
    public static string Find(GitProgram git, string reference)
    {
        // This comes first because it throws where Git cannot answer at all.
        var isShallow = git.Run(["rev-parse", "--is-shallow-repository"]) is ["true"];
        var isKnown = !reference.StartsWith('-') && TryAsk(git, "rev-parse", "--verify", "--quiet", reference + "^{commit}") is not null;
        if (isKnown && TryAsk(git, "merge-base", reference, "HEAD") is { } mergeBase)
        {
            return mergeBase;
        }

        var quoted = Prose.Quote(reference);
        var problem = isKnown ? $"HEAD has no commit in common with {quoted}" : $"Git knows no branch or commit {quoted}";
        var fetch = FetchCommand(git, reference, isShallow, isKnown);
        if (isShallow)
        {
            throw new UsageException($"{problem} in this shallow clone. Fetch the history: {fetch}");
        }

        throw new UsageException(isKnown ? problem + "." : $"{problem}. If it is a branch of the remote: {fetch}");
    }

    private static string FetchCommand(GitProgram git, string reference, bool isShallow, bool isKnown)
    {
        var remote = "origin";
        var branch = reference;
        var target = reference;
        if (reference.Split('/', 2) is [var first, var rest] && git.Run(["remote"]).Contains(first))
        {
            remote = first;
            branch = rest;
            target = "refs/remotes/" + reference;
        }

        var command = isShallow ? $"git fetch --unshallow {remote}" : $"git fetch {remote}";
        var needsBranch = !isKnown && !branch.StartsWith("HEAD", StringComparison.Ordinal);
        return needsBranch ? $"{command} {branch}:{target}" : command;
    }

    private static string? TryAsk(GitProgram git, params string[] arguments)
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
