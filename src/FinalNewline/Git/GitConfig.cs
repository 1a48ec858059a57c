namespace FinalNewline.Git;

/// <summary>Git's settings in a work tree, from all its files and the environment.</summary>
internal sealed class GitConfig
{
    /// <summary>The files that settings came from or that are included, from the top of the work tree. Some may not exist.</summary>
    public readonly HashSet<string> Files = [];

    /// <summary>Some setting is included only on certain branches.</summary>
    public bool DependsOnBranch;

    private const string FileOrigin = "file:";

    private readonly Dictionary<string, string> _values = [];

    /// <summary>The name must be in lower case.</summary>
    public string? this[string name] => _values.TryGetValue(name, out var value) ? value : null;

    public static GitConfig Read(GitProgram git, CancellationToken cancellation)
    {
        var config = new GitConfig();
        var fields = git.Run(["config", "-z", "--list", "--show-origin"], cancellation: cancellation);
        for (var i = 0; i + 1 < fields.Count; i += 2)
        {
            config.Add(origin: fields[i], setting: fields[i + 1]);
        }

        return config;
    }

    // A setting is "name LF value", or the name alone for true. The last of a name counts.
    private void Add(string origin, string setting)
    {
        var file = origin.StartsWith(FileOrigin, StringComparison.Ordinal) ? origin.Substring(FileOrigin.Length) : "";
        var parts = setting.Split(['\n'], 2);
        var name = parts[0];
        var value = parts.Length > 1 ? parts[1] : "true";
        _values[name] = value;
        Files.Add(file);
        if (name.StartsWith("include", StringComparison.Ordinal) && name.EndsWith(".path", StringComparison.Ordinal))
        {
            DependsOnBranch |= name.StartsWith("includeif.onbranch:", StringComparison.Ordinal);
            var isRelative = value.Length > 0 && value[0] is not ('~' or '/' or '\\') && value.IndexOf(':') != 1;
            Files.Add(isRelative ? file.Substring(0, file.LastIndexOfAny(['/', '\\']) + 1) + value : value);
        }
    }
}
