namespace FinalNewline.Git;

/// <summary>Git's settings in a work tree, from all its files and the environment.</summary>
internal sealed class GitConfig
{
    /// <summary>The files that settings came from or that are included, some of which may not exist. Paths count from the top of the work tree.</summary>
    public readonly HashSet<string> Files = [];

    private const string FileOrigin = "file:";

    private readonly Dictionary<string, string> _values = [];

    // The origin, then "name LF value", or the name alone for true. The last of a name counts.
    public GitConfig(GitProgram git, CancellationToken cancellation)
    {
        var fields = git.Run(["config", "-z", "--list", "--show-origin"], cancellation: cancellation);
        for (var i = 0; i + 1 < fields.Count; i += 2)
        {
            var file = fields[i].StartsWith(FileOrigin, StringComparison.Ordinal) ? fields[i].Substring(FileOrigin.Length) : "";
            var parts = fields[i + 1].Split(['\n'], 2);
            var value = _values[parts[0]] = parts.Length > 1 ? parts[1] : "true";
            Files.Add(file);
            if (parts[0].StartsWith("include", StringComparison.Ordinal) && parts[0].EndsWith(".path", StringComparison.Ordinal))
            {
                var isRelative = value.Length > 0 && value[0] is not ('~' or '/' or '\\') && value.IndexOf(':') != 1;
                Files.Add(isRelative ? file.Substring(0, file.LastIndexOfAny(['/', '\\']) + 1) + value : value);
            }
        }
    }

    /// <summary>Takes the name in lower case.</summary>
    public string? this[string name] => _values.TryGetValue(name, out var value) ? value : null;
}
