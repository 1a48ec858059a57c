using System.Collections;
using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Git;

/// <summary>Everything that Git's answers are made from. The files need not exist: one that appears changes the answer too.</summary>
internal static class GitInputs
{
    public static readonly string[] InEachFolder = [".gitignore", AttributeLine.FileName];

    // The index must come first. HEAD decides an includeIf "onbranch:".
    private static readonly string[] InGitFolder = ["index", "HEAD", "config", "config.worktree", "info/exclude", "info/attributes"];

    /// <summary>A hash, because a variable may contain a secret.</summary>
    public static string OfEnvironment()
    {
        var variables = new List<string> { GitProgram.Find() ?? "" };
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            var name = ((string)variable.Key).ToUpperInvariant();
            if (name.StartsWith("GIT_", StringComparison.Ordinal)
                || name is "HOME" or "XDG_CONFIG_HOME" or "USERPROFILE" or "HOMEDRIVE" or "HOMEPATH")
            {
                variables.Add(name + "=" + variable.Value);
            }
        }

        variables.Sort(StringComparer.Ordinal);
        return Fingerprint.Of(string.Join("\0", variables));
    }

    /// <summary>These names in each folder from the files up to the top, or to the root.</summary>
    public static List<string> OfFolders(List<string> files, string[] names, string? top)
    {
        var folders = new HashSet<string>();
        var inputs = new List<string>();
        foreach (var file in files)
        {
            var folder = Path.GetDirectoryName(file);
            while (folder is not null && folders.Add(folder))
            {
                inputs.AddRange(Array.ConvertAll(names, name => Path.Combine(folder, name)));
                folder = folder == top ? null : Path.GetDirectoryName(folder);
            }
        }

        return inputs;
    }

    /// <summary>False if Git reads something that is not a file with a known path. Its answers must not be cached then.</summary>
    public static bool CanTrackAll(GitConfig config)
    {
        var readsAttributesFromTree = config["attr.tree"] is not null || Variable("GIT_ATTR_SOURCE").Length > 0;

        // With reftable, the file HEAD does not contain the branch.
        var readsHiddenBranch = config.DependsOnBranch && config["extensions.refstorage"] is not (null or "files");
        return !readsAttributesFromTree && !readsHiddenBranch && !config.Files.Concat(StandardFiles(config)).Any(IsKnownOnlyToGit);
    }

    /// <summary>Returns the inputs that affect every file of a work tree. The index comes first.</summary>
    public static List<string> OfWorkTree(GitProgram git, GitConfig config, CancellationToken cancellation)
    {
        var places = git.Run(
            ["rev-parse", "--show-toplevel", "--show-prefix", .. InGitFolder.SelectMany(name => (string[])["--git-path", name])],
            cancellation: cancellation);
        if (places.Count != InGitFolder.Length + 2)
        {
            throw new GitFailure(GitFailureKind.Refused, "git rev-parse did not name the work tree's files");
        }

        // Behind a linked folder, Git is somewhere else than our paths say.
        var top = Path.GetFullPath(places[0]);
        var here = Path.GetFullPath(Path.Combine(top, places[1]));
        var inputs = places.Skip(2).Select(path => Path.Combine(here, path)).ToList();
        if (places[1].Length > 0)
        {
            inputs.AddRange(OfFolders([Paths.WithoutSeparator(here)], InEachFolder, top));
        }

        string[] homeVariables = [Variable("HOME"), Variable("HOMEDRIVE") + Variable("HOMEPATH"), Variable("USERPROFILE")];
        var homes = homeVariables.Where(home => home.Length > 0).ToList();
        foreach (var path in config.Files.Concat(StandardFiles(config)).Where(path => path.Length > 0).Distinct())
        {
            if (path.StartsWith("~/", StringComparison.Ordinal))
            {
                inputs.AddRange(homes.Select(home => home + path.Substring(1)));
            }
            else
            {
                var isRooted = path[0] is '/' or '\\' || path.IndexOf(':') == 1;
                inputs.Add(isRooted ? path : Paths.WithSeparator(top) + path);
            }
        }

        return inputs;
    }

    // Such as ~user/ignore, %(prefix)/etc/ignore and :(optional)ignore.
    private static bool IsKnownOnlyToGit(string path) =>
        (path.StartsWith("~", StringComparison.Ordinal) && !path.StartsWith("~/", StringComparison.Ordinal))
        || path.Contains("%(prefix)")
        || path.Contains(":(optional)");

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";

    private static List<string> StandardFiles(GitConfig config)
    {
        var program = GitProgram.Find() ?? "git";
        var installed = Path.GetDirectoryName(Path.GetDirectoryName(program)) ?? "";
        string[] prefixes = ["", installed, installed + "/.."];
        var user = Variable("XDG_CONFIG_HOME") is { Length: > 0 } folder ? folder : "~/.config";
        return
        [
            program,
            Variable("GIT_CONFIG_GLOBAL"),
            Variable("GIT_CONFIG_SYSTEM"),
            "~/.gitconfig",
            user + "/git/config",
            config["core.excludesfile"] ?? user + "/git/ignore",
            config["core.attributesfile"] ?? user + "/git/attributes",
            .. prefixes.SelectMany(prefix => (string[])[prefix + "/etc/gitconfig", prefix + "/etc/gitattributes"]),
        ];
    }
}
