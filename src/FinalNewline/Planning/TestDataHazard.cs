using FinalNewline.Languages;

namespace FinalNewline.Planning;

/// <summary>The file is in a folder in which a test may compare its bytes.</summary>
internal sealed class TestDataHazard(string folder)
    : Hazard($"the file is test data in the folder {Path.GetFileName(folder)}, so a test may compare its bytes")
{
    public readonly string Folder = folder;
}
