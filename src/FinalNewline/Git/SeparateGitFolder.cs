using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>A work tree that has no <c>.git</c> to be found by, because Git was started with <c>--git-dir</c>.</summary>
internal sealed class SeparateGitFolder(string gitFolder, string top)
{
    public readonly string GitFolder = gitFolder;
    public readonly string Top = top;

    /// <summary>Only the tool sets this. A build's processes outlive the hook that started them, and change their folder.</summary>
    public static SeparateGitFolder? Current { get; private set; }

    /// <summary>Reads the environment variables that Git sets for its hooks. Their paths are relative to the current folder.</summary>
    public static void ReadFromEnvironment()
    {
        if (Environment.GetEnvironmentVariable("GIT_DIR") is not { Length: > 0 } gitFolder || !Directory.Exists(gitFolder))
        {
            return;
        }

        // Without the second variable, Git uses the current folder.
        var top = Environment.GetEnvironmentVariable("GIT_WORK_TREE");
        if (!string.IsNullOrEmpty(top) || WorkTreeFinder.TopOf(Environment.CurrentDirectory) is null)
        {
            var fullTop = Paths.WithoutSeparator(Path.GetFullPath(string.IsNullOrEmpty(top) ? "." : top));
            Current = new SeparateGitFolder(Path.GetFullPath(gitFolder), fullTop);
        }
    }

    public bool Serves(string? top) => Paths.Comparer.Equals(top, Top);
}
