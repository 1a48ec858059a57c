using FinalNewline.Files;

namespace FinalNewline.Build;

/// <summary>The file whose time tells Visual Studio when the check last passed. It lists the items that the build itself wrote.</summary>
/// <param name="path">The stamp file.</param>
/// <param name="items">The full paths of the project's items.</param>
/// <param name="isWrittenByBuild">Takes the time at which a file was last written.</param>
internal sealed class UpToDateStamp(string path, List<string> items, Predicate<long> isWrittenByBuild) : IDisposable
{
    public static string[] FilesWrittenByBuild(string path) => FileReader.TextOrEmpty(path).Split('\n');

    public void Write()
    {
        try
        {
            var written = items.FindAll(item => isWrittenByBuild(FileStatus.Of(item).Time));
            Directory.CreateDirectory(Paths.FolderOf(path));

            // The last line ending makes sure that something is written, so that the file gets a new time.
            File.WriteAllText(path, string.Join("\n", written) + "\n");
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // Without the stamp, Visual Studio only builds the project again.
        }
    }

    public void Dispose() => Write();
}
