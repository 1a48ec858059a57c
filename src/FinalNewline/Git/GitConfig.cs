namespace FinalNewline.Git;

/// <summary>Git's settings in a work tree, from all its files and the environment.</summary>
internal sealed class GitConfig
{
    private readonly Dictionary<string, string> _values = [];

    // "name LF value", or the name alone for true. The last of a name counts.
    public GitConfig(GitProgram git, CancellationToken cancellation)
    {
        foreach (var entry in git.Run(["config", "-z", "--list"], cancellation: cancellation))
        {
            var parts = entry.Split(['\n'], 2);
            _values[parts[0]] = parts.Length > 1 ? parts[1] : "true";
        }
    }

    /// <summary>Takes the name in lower case.</summary>
    public string? this[string name] => _values.TryGetValue(name, out var value) ? value : null;
}
