namespace FinalNewline.Git;

/// <summary>Asks Git what its ignore and attribute files say about paths.</summary>
internal sealed class PathRules(GitProgram git, bool isLasting) : IDisposable
{
    // Keeps check-ignore from taking a name that starts with a colon for pathspec magic.
    private const string Here = "./";

    // Without --no-index, Git searches the whole index for every path.
    private readonly GitDialogue _ignore = new(git, ["check-ignore", "-z", "--stdin", "--no-index", "--verbose", "--non-matching"], isLasting);

    // --all leaves out what is unspecified, which is far less to read. But then only the end of the output tells that the answer is complete.
    private readonly GitDialogue _attributes = new(git, ["check-attr", "-z", "--stdin", .. isLasting ? Attributes.Names : ["--all"]], isLasting);

    public void Prepare() => _attributes.Prepare();

    public HashSet<string> Ignored(List<string> names, CancellationToken cancellation)
    {
        var ignored = new HashSet<string>();
        _ignore.Ask(names.ConvertAll(name => Here + name), ReadOne, cancellation, maySayNone: true);
        return ignored;

        // The file and the line of the pattern that counts, the pattern, and the path.
        bool ReadOne(GitOutput output)
        {
            if (output.ReadField('\0') is null || output.ReadField('\0') is null || output.ReadField('\0') is not { } pattern
                || output.ReadField('\0') is not { } path)
            {
                return false;
            }

            _ = pattern.Length > 0 && pattern[0] != '!' && ignored.Add(path.Substring(Here.Length));
            return true;
        }
    }

    public Func<string, Attributes> AttributesOf(List<string> names, CancellationToken cancellation)
    {
        var found = new Dictionary<string, Attributes>();
        _attributes.Ask(names, ReadSome, cancellation);
        return Of;

        Attributes Of(string path) => found.TryGetValue(path, out var attributes) ? attributes : Attributes.None;

        bool ReadSome(GitOutput output)
        {
            foreach (var _ in Attributes.Names)
            {
                if (output.ReadField('\0') is not { } path || output.ReadField('\0') is not { } name || output.ReadField('\0') is not { } value)
                {
                    return false;
                }

                found[path] = Of(path).With(name, value);
            }

            return true;
        }
    }

    public void Dispose()
    {
        _ignore.Dispose();
        _attributes.Dispose();
    }
}
