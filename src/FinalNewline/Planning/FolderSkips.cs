namespace FinalNewline.Planning;

/// <summary>Why the files of a folder are skipped, if they are.</summary>
internal sealed class FolderSkips(Skip always, Skip asGenerated)
{
    public static readonly FolderSkips None = new(Skip.None, Skip.None);

    public readonly Skip Always = always;

    /// <summary><c>generated_code = false</c> lifts this one.</summary>
    public readonly Skip AsGenerated = asGenerated;
}
