namespace FinalNewline.Skipping;

/// <summary>Why the files of a folder are skipped, if they are.</summary>
internal sealed class FolderSkips(Skip always, Skip asGenerated)
{
    public static readonly FolderSkips None = new(Skip.None, Skip.None);

    public readonly Skip Always = always;

    /// <summary>This reason does not apply to a file with <c>generated_code = false</c>.</summary>
    public readonly Skip AsGenerated = asGenerated;

    /// <summary>A team compiles the .NET projects that it keeps in a vendor folder, and often edits them. So those are checked.</summary>
    public Skip AsGeneratedFor(string fileName) =>
        AsGenerated == Skip.VendorFolder && (FileTypes.IsDotNetSource(fileName) || FileTypes.IsProject(fileName)) ? Skip.None : AsGenerated;
}
