namespace FinalNewline.Git;

/// <summary>Asks Git what its ignore and attribute files say about paths.</summary>
internal sealed class PathRules(GitProgram git, bool keepAlive) : IDisposable
{
    // This prefix stops check-ignore from reading a name that starts with a colon as pathspec magic.
    private const string Here = "./";

    // Without --no-index, Git searches the whole index for every path.
    private readonly GitBatchProcess _ignore =
        new(git, ["check-ignore", "-z", "--stdin", "--no-index", "--verbose", "--non-matching"], keepAlive);

    // --all omits the unspecified attributes, so there is far less to read.
    // But then only the end of the output shows that the answer is complete.
    // So a process that is kept alive must be asked for each attribute by name.
    private readonly GitBatchProcess _attributes =
        new(git, ["check-attr", "-z", "--stdin", .. keepAlive ? Attributes.Names : ["--all"]], keepAlive);

    public void Prepare() => _attributes.Prepare();

    public HashSet<string> Ignored(List<string> names, CancellationToken cancellation)
    {
        var ignored = new HashSet<string>();
        _ignore.Ask(names.ConvertAll(name => Here + name), output => ReadIgnored(output, ignored), cancellation, allowExitCode1: true);
        return ignored;
    }

    /// <summary>Returns an entry for every name.</summary>
    public Dictionary<string, Attributes> AttributesOf(List<string> names, CancellationToken cancellation)
    {
        var found = new Dictionary<string, Attributes>();
        foreach (var name in names)
        {
            found[name] = Attributes.None;
        }

        _attributes.Ask(names, output => ReadAttributes(output, found), cancellation);
        return found;
    }

    public void Dispose()
    {
        _ignore.Dispose();
        _attributes.Dispose();
    }

    // An answer has four fields: the file and the line of the pattern that counts, the pattern, and the path.
    private static bool ReadIgnored(GitOutput output, HashSet<string> ignored)
    {
        output.ReadField('\0');
        output.ReadField('\0');
        var pattern = output.ReadField('\0');
        var path = output.ReadField('\0');
        if (pattern is null || path is null)
        {
            return false;
        }

        if (pattern.Length > 0 && pattern[0] != '!')
        {
            ignored.Add(path.Substring(Here.Length));
        }

        return true;
    }

    // Reads as many attributes as one path has when they are asked for by name. Each has three fields.
    private static bool ReadAttributes(GitOutput output, Dictionary<string, Attributes> found)
    {
        for (var i = 0; i < Attributes.Names.Length; i++)
        {
            var path = output.ReadField('\0');
            var name = output.ReadField('\0');
            var value = output.ReadField('\0');
            if (path is null || name is null || value is null)
            {
                return false;
            }

            if (found.TryGetValue(path, out var attributes))
            {
                found[path] = attributes.With(name, value);
            }
        }

        return true;
    }
}
