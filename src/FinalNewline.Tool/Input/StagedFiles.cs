using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Planning;
using FinalNewline.Results;

namespace FinalNewline.Tool.Input;

/// <summary>
/// The files of the next commit, checked out into a temporary folder, and the way back into the index for those that were fixed there.
/// </summary>
internal sealed class StagedFiles : IDisposable
{
    /// <summary>In a hook of <c>git commit -a</c> or <c>git commit FILE</c>, the commit has an index of its own.</summary>
    public readonly string? IndexFile;

    private readonly string _top;
    private readonly GitProgram _git;
    private readonly Dictionary<string, Entry> _entries = new(Paths.Comparer);
    private readonly DirectoryInfo _copies;

    public StagedFiles(string top, Predicate<string> isSelected)
    {
        _top = top;
        IndexFile = Environment.GetEnvironmentVariable("GIT_INDEX_FILE") is { Length: > 0 } index ? Path.GetFullPath(index, top) : null;
        _git = new GitProgram(top, IndexFile);

        // ":oldmode newmode oldobject newobject status", then the path.
        foreach (var change in _git.Run(["diff", "--cached", "--raw", "-z", "--no-abbrev", "--no-renames", "--diff-filter=d"]).Chunk(2))
        {
            if (change[0].Split(' ') is [_, "100644" or "100755", _, _, _] fields && GitListing.Join(top, change[1]) is var path
                && isSelected(path))
            {
                _entries[path] = new Entry(change[1], Mode: fields[1], Blob: fields[3]);
            }
        }

        _copies = Directory.CreateTempSubdirectory("finalnewline-");
    }

    public List<FileRequest> CheckOut()
    {
        string[] command = ["checkout-index", "-z", "--stdin", "--force", "--prefix=" + _copies.FullName.Replace('\\', '/') + "/"];
        var names = string.Concat(_entries.Values.Select(entry => entry.Name + "\0"));
        try
        {
            _git.Run(command, names);
        }
        catch (GitFailure failure) when (failure.Message.Contains("skip-worktree"))
        {
            // Since 2.36, Git needs this for the files outside a sparse checkout. Older ones do not know it.
            _git.Run([.. command, "--ignore-skip-worktree-bits"], names);
        }

        return [.. _entries.Select(file => new FileRequest(file.Key, FileSource.Copy(GitListing.Join(_copies.FullName, file.Value.Name))))];
    }

    public void Store(List<FileResult> files)
    {
        if (files.Count == 0)
        {
            return;
        }

        var entries = files.ConvertAll(file => _entries[file.Path]);
        using var blobs = new StoredBlobs(_git, isLasting: false);
        var withoutCr = blobs.WithoutCr(entries.ConvertAll(entry => entry.Blob), CancellationToken.None);
        var fixedEntries = entries.Zip(files, (entry, file) => entry with { Blob = Hash(
            entry, file.Request.Source.PathOnDisk(file.Path)!, withoutCr.Contains(entry.Blob)) }).ToList();
        Update(_git, fixedEntries);

        // "git commit FILE" has also prepared the index that it will leave behind, in which the old text would stay staged.
        if (Path.GetFileName(IndexFile)?.StartsWith("next-index-", StringComparison.Ordinal) == true
            && Path.Join(Path.GetDirectoryName(IndexFile), "index.lock") is var lasting && File.Exists(lasting))
        {
            Update(new GitProgram(_top, lasting), fixedEntries);
        }
    }

    public EarlierVersions EarlierVersions() => new(_git, () => [Change.List(_git, ["--cached"], followsRenames: true)]);

    public void Dispose() => _copies.Delete(recursive: true);

    // A new entry loses the mark of being outside a sparse checkout, and would then show as deleted.
    private static void Update(GitProgram git, List<Entry> entries)
    {
        var sparse = git.Run(["ls-files", "-z", "-t"]).Where(line => line[0] == 'S')
            .Select(line => line[2..]).Intersect(entries.Select(entry => entry.Name));
        var marked = string.Concat(sparse.Select(name => name + "\0"));
        git.Run(["update-index", "-z", "--index-info"],
            string.Concat(entries.Select(entry => $"{entry.Mode} {entry.Blob}\t{entry.Name}\0")));
        if (marked.Length > 0)
        {
            git.Run(["update-index", "-z", "--skip-worktree", "--stdin"], marked);
        }
    }

    // "git add" leaves the endings of a file that is stored with CRs as they are, and hash-object would not know to.
    private string Hash(Entry entry, string copy, bool isNormalised)
    {
        var isVerbatim = !isNormalised
            && _git.Run(["check-attr", "-z", "filter", "working-tree-encoding", "ident", "text", "--", entry.Name]).Chunk(3)
            .All(attribute => attribute[2] is "unspecified" or "unset" or "auto");
        return _git.Run(["-c", "core.safecrlf=false", "hash-object", "-w", isVerbatim
            ? "--no-filters"
            : "--path=" + entry.Name, "--", copy])[0];
    }

    private sealed record Entry(string Name, string Mode, string Blob);
}
