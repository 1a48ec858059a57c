using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Cache;

/// <summary>
/// Removes the cached results that a change in Git may have outdated. Editors and <c>git status</c> rewrite the index all day.
/// So a new index removes only the results of the files whose own entries have changed.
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

    /// <summary>An index that was just written may change again with the same time. So it gets a stamp that never matches.</summary>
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
            // The run asks Git about these files again, and reports the failure.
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
