using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>The tracked files below a folder, by their paths from the folder that Git runs in.</summary>
internal sealed class GitIndex
{
    private readonly Dictionary<string, IndexEntry> _entries = new(Paths.Comparer);

    public GitIndex(GitProgram git, string scope, CancellationToken cancellation)
    {
        using var process = git.Start(["ls-files", "-z", "--stage", "--", scope.Length == 0 ? "." : ":(literal,icase)" + scope]);
        process.Finish("", output => output.ReadFields('\0', Add), cancellation);
    }

    public IndexEntry? this[string name] => _entries.TryGetValue(name, out var entry) ? entry : null;

    // mode SP object SP stage TAB path
    private void Add(string line)
    {
        const int ObjectStart = 7;
        if (line.IndexOf('\t') is > ObjectStart + 2 and var tab)
        {
            _entries[line.Substring(tab + 1)] = new IndexEntry(line.Substring(ObjectStart, tab - ObjectStart - 2), isLink: line[1] == '2');
        }
    }
}

internal sealed class IndexEntry(string blob, bool isLink)
{
    public readonly string Blob = blob;
    public readonly bool IsLink = isLink;
}
