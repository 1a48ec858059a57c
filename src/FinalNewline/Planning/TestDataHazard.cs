using FinalNewline.Files;
using FinalNewline.Languages;

namespace FinalNewline.Planning;

/// <summary>A test may compare the bytes of the file.</summary>
internal sealed class TestDataHazard(string folder, string reason) : Hazard(reason)
{
    public readonly string Folder = folder;

    public static TestDataHazard ByFolder(string folder) =>
        new(folder, $"the file is test data in the folder {Path.GetFileName(folder)}, so a test may compare its bytes");

    public static TestDataHazard ByName(string path) =>
        new(Paths.FolderOf(path), "the file's name says that a test compares its bytes");
}
