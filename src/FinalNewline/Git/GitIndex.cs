using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>The tracked files below a folder, by their paths from the folder that Git runs in.</summary>
internal sealed class GitIndex
{
    public readonly string Scope;

    private readonly Dictionary<string, IndexEntry> _entries = new(Paths.Comparer);

    // --debug adds the size and time that each file had when Git last saw it.
    public GitIndex(GitProgram git, string scope, CancellationToken cancellation)
    {
        Scope = scope;
        var below = Paths.Relative(git.Folder, scope);
        using var process = git.Start(["ls-files", "-z", "--stage", "--debug", "--", below.Length == 0 ? "." : ":(literal,icase)" + below]);
        process.Finish([], Read, cancellation);
    }

    public IndexEntry? this[string name] => _entries.TryGetValue(name, out var entry) ? entry : null;

    // "mode SP object SP stage TAB path NUL", and then indented lines.
    private void Read(GitOutput output)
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
                    (entry.Seconds, entry.Nanoseconds) = (output.TakeNumber(), output.Take(":") ? output.TakeNumber() : 0);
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

/// <summary>Git does not promise the format of the size and the time. Where they are not understood, no file counts as unedited.</summary>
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
