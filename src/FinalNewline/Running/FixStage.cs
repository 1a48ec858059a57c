using FinalNewline.Files;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>Fixes the files that still have a fixable finding, each under a lock that other processes respect too.</summary>
internal static class FixStage
{
    public static FileResult[] Run(FileResult[] files, RunOptions options, RunHost host)
    {
        using var locks = WriteLocks.Create(host.OnLockWait, host.Cancellation);
        var written = files.Where(file => file.IsFixable(options.AllowUnsafe)).Select(PathToWrite).OfType<string>().ToList();
        foreach (var folder in written.Select(Paths.FolderOf).Distinct())
        {
            TemporaryFiles.RemoveLeftovers(folder, locks);
        }

        return Workers.Map(files.Length, options, host, (checker, i) => Fix(checker, files[i]), waitsForDisk: written.Count > 0);

        string? PathToWrite(FileResult file) => options.Mode == RunMode.Preview ? null : file.Request.Source.PathOnDisk(file.Path);

        FileResult Fix(FileChecker checker, FileResult file)
        {
            if (!file.IsFixable(options.AllowUnsafe))
            {
                return file;
            }

            using var held = PathToWrite(file) is { } path ? locks.Acquire(path) : null;
            var result = checker.Fix(file);
            if (result.IsFixed && PathToWrite(file) == file.Path)
            {
                host.OnFixed?.Invoke();
            }

            return result;
        }
    }
}
