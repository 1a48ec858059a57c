using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Git;

/// <summary>The tracked files below a folder, by their paths from the folder that Git runs in.</summary>
internal sealed class GitIndex(string folder, string scope, FileStamp stamp)
{
    public readonly string Folder = folder;
    public readonly string Scope = scope;

    /// <summary>The index file as it was before it was listed.</summary>
    public readonly FileStamp Stamp = stamp;

    public readonly long ListedAt = DateTime.UtcNow.Ticks;

    private readonly Dictionary<string, IndexEntry> _entries = new(Paths.Comparer);

    // Git reads an ignore or attribute file from the index where the work tree lacks it. This is a hash of all those entries.
    private string _ruleFiles = "";

    public IndexEntry? this[string name] => _entries.TryGetValue(name, out var entry) ? entry : null;

    public static GitIndex Read(GitProgram git, string scope, FileStamp stamp, CancellationToken cancellation)
    {
        var below = Paths.Relative(git.Folder, scope);
        string[] pathspecs = below.Length == 0 ? ["."] : [":(literal,icase)" + below, "*.gitignore", "*.gitattributes"];
        return Read(git, new GitIndex(git.Folder, scope, stamp), pathspecs, cancellation);
    }

    /// <summary>Lists at least these files, for a run without a cache. A few files are named, so that Git omits the others.</summary>
    public static GitIndex ReadEntriesOf(GitProgram git, List<string> paths, CancellationToken cancellation)
    {
        // Git compares each entry with each name, and Windows limits the length of a command.
        // Naming a few files saves about 6% of the CPU on bitwarden/server.
        const int MostNames = 32;
        var scope = Paths.CommonFolder(paths);
        if (paths.Count > MostNames)
        {
            return Read(git, scope, FileStamp.Untrackable, cancellation);
        }

        var magic = Paths.IgnoresCase ? ":(literal,icase)" : ":(literal)";
        var pathspecs = paths.ConvertAll(path => magic + Paths.Relative(git.Folder, path)).ToArray();
        return Read(git, new GitIndex(git.Folder, scope, FileStamp.Untrackable), pathspecs, cancellation);
    }

    /// <summary>Returns everything in the index that affects Git's answer about a file.</summary>
    public string StateOf(string path)
    {
        var entry = this[Paths.Relative(Folder, path)];
        return string.Concat(_ruleFiles, entry?.Blob, entry is { IsLink: true } ? "link" : "");
    }

    private static GitIndex Read(GitProgram git, GitIndex index, string[] pathspecs, CancellationToken cancellation)
    {
        try
        {
            index.List(git, IsSparseCheckout(git, index.Stamp) ? ["--sparse"] : [], pathspecs, cancellation);
        }
        catch (GitFailure failure) when (failure.Message.Contains("unknown option"))
        {
            // Git knows --sparse since 2.35.
            index.List(git, [], pathspecs, cancellation);
        }

        return index;
    }

    private static bool IsSparseCheckout(GitProgram git, FileStamp indexStamp)
    {
        var gitFolder = indexStamp.Path.Length > 0 ? Paths.FolderOf(indexStamp.Path) : Path.Combine(git.Folder, ".git");
        return File.Exists(Path.Combine(gitFolder, "info", "sparse-checkout"));
    }

    // --debug adds the size and time that each file had when Git last saw it. --sparse lists a folder that is not checked out as one entry.
    private void List(GitProgram git, string[] options, string[] pathspecs, CancellationToken cancellation)
    {
        using var process = git.Start(["ls-files", "-z", "--stage", "--debug", .. options, "--", .. pathspecs]);
        process.Finish([], ReadEntries, cancellation);
    }

    // Each entry is "mode SP object SP stage TAB path NUL", and then indented lines.
    private void ReadEntries(GitOutput output)
    {
        const int ObjectStart = 7;
        while (output.ReadField('\0') is { } line && line.IndexOf('\t') is > ObjectStart + 2 and var tab)
        {
            var entry = new IndexEntry(line.Substring(ObjectStart, tab - ObjectStart - 2), isLink: line[1] == '2');
            _entries[line.Substring(tab + 1)] = entry;
            if (line.EndsWith(".gitignore", StringComparison.Ordinal) || line.EndsWith(AttributeLine.FileName, StringComparison.Ordinal))
            {
                _ruleFiles = Fingerprint.Of(_ruleFiles + line);
            }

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
