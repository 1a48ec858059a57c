using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Cache;

/// <summary>
/// Takes out of a cache what Git may now answer otherwise. Editors and <c>git status</c> rewrite the index all day, so a new index
/// costs only the files whose own entries have changed.
/// </summary>
internal static class GitInvalidation
{
    public static void RemoveOutdated(CacheFile cache, GitSession git, CancellationToken cancellation)
    {
        if (cache.GitEnvironment.Length > 0 && cache.GitEnvironment != git.Environment)
        {
            RemoveOutdated(cache, entry => entry.Baseline is not null);
            return;
        }

        for (var i = 0; i < cache.Indexes.Count; i++)
        {
            if (!cache.AreUnchanged([cache.Indexes[i].Stamp]))
            {
                cache.Indexes[i] = Compare(cache, cache.Indexes[i], git, cancellation);
                cache.IsChanged = true;
            }
        }
    }

    /// <summary>An index that had only just been written may have changed again unseen, so it gets a stamp that never holds.</summary>
    public static CacheFile.Index AsStored(GitIndex index) =>
        index.Stamp.IsOldEnoughAt(index.ListedAt) ? new CacheFile.Index(index.Folder, index.Stamp) : Unknown(index.Folder, index.Stamp);

    public static CacheFile.Index Unknown(string folder, FileStamp stamp) => new(folder, new FileStamp(stamp.Path, "", 0, long.MaxValue));

    private static CacheFile.Index Compare(CacheFile cache, CacheFile.Index stored, GitSession git, CancellationToken cancellation)
    {
        var paths = cache.Files.Entries.FindAll(entry => entry.GitFolder == stored.Folder).ConvertAll(entry => entry.Path);
        if (paths.Count == 0)
        {
            return stored;
        }

        try
        {
            var index = git.Indexes.Of(new GitProgram(stored.Folder), stored.Stamp.Path, Paths.CommonFolder(paths), cancellation);
            RemoveOutdated(cache, entry => entry.GitFolder == stored.Folder && entry.IndexState != index.StateOf(entry.Path));
            return AsStored(index);
        }
        catch (GitFailure)
        {
            // The run asks again about these files, and reports the failure.
            RemoveOutdated(cache, entry => entry.GitFolder == stored.Folder);
            return stored;
        }
    }

    private static void RemoveOutdated(CacheFile cache, Predicate<CachedFiles.Entry> isOutdated)
    {
        if (cache.Files.Entries.RemoveAll(isOutdated) > 0)
        {
            cache.Replace(cache.Files);
        }
    }
}
