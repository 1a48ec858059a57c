using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>The tracked files below a folder, by their paths from the folder that Git runs in.</summary>
internal sealed class GitIndex(string scope)
{
    public readonly string Scope = scope;

    private readonly Dictionary<string, IndexEntry> _entries = new(Paths.Comparer);

    public IndexEntry? this[string name] => _entries.TryGetValue(name, out var entry) ? entry : null;

    public static GitIndex Read(GitProgram git, string scope, CancellationToken cancellation)
    {
        var index = new GitIndex(scope);
        var below = Paths.Relative(git.Folder, scope);
        var pathspec = below.Length == 0 ? "." : ":(literal,icase)" + below;

        // --debug adds the size and time that each file had when Git last saw it.
        using var process = git.Start(["ls-files", "-z", "--stage", "--debug", "--", pathspec]);
        process.Finish([], index.ReadEntries, cancellation);
        return index;
    }

    // Each entry is "mode SP object SP stage TAB path NUL", and then indented lines.
    private void ReadEntries(GitOutput output)
    {
        const int ObjectStart = 7;
        while (output.ReadField('\0') is { } line && line.IndexOf('\t') is > ObjectStart + 2 and var tab)
        {
            var entry = new IndexEntry(line.Substring(ObjectStart, tab - ObjectStart - 2), isLink: line[1] == '2');
            _entries[line.Substring(tab + 1)] = entry;
            while (output.Take("  "))
            {
                if (output.Take("mtime: "))
                {
                    entry.Seconds = output.TakeNumber();
                    entry.Nanoseconds = output.Take(":") ? output.TakeNumber() : 0;
                }
                else if (output.Take("size: "))
                {
                    entry.Length = output.TakeNumber();
                }

                output.SkipLine();
            }
        }
    }
}

/// <summary>Git does not promise the format of the size and the time. Where they cannot be read, the file counts as edited.</summary>
internal sealed class IndexEntry(string blob, bool isLink)
{
    public readonly string Blob = blob;
    public readonly bool IsLink = isLink;

    public long Length = -1;
    public long Seconds;
    public long Nanoseconds;

    private const long UnixEpochTicks = 621_355_968_000_000_000;

    public bool IsAsGitLeftIt(WorkingCopy copy) =>
        copy.Length == Length && copy.Time == UnixEpochTicks + (Seconds * TimeSpan.TicksPerSecond) + (Nanoseconds / 100);
}
