namespace FinalNewline.Git;

/// <summary>What Git says of one file. Only <see cref="WorkTree"/> sets the fields.</summary>
internal sealed class GitAnswer
{
    public static readonly GitAnswer OutsideWorkTree = new();

    /// <summary>Why Git could not answer, in a work tree. Nothing else is known then.</summary>
    public string? Failure;

    /// <summary>The listing that the answer was made from.</summary>
    public GitIndex? Index;

    public bool IsIgnored;

    /// <summary>The id of the staged content, or null for a file that is not tracked.</summary>
    public string? Blob;

    /// <summary>Git stores it as a symbolic link, whatever it is on disk.</summary>
    public bool IsLink;

    public Attributes Attributes = Attributes.None;

    /// <summary>It is <c>-text</c> where other files are not, so somebody cares about its bytes.</summary>
    public bool HasProtectedEndings;

    /// <summary>The ending that a checkout would give this file if Git takes it for text, or None where Git leaves it alone.</summary>
    public LineEnding TextEnding;

    /// <summary>The file is tracked and stored without any CR, so a checkout that converts it did give it that ending.</summary>
    public bool IsStoredWithoutCr;

    public bool IsInSha256Repository => Blob?.Length == 64;

    /// <summary>To Git, UTF-16 and UTF-32 are no text unless they have a <c>working-tree-encoding</c>.</summary>
    public LineEnding CheckoutEnding(bool isWide) => isWide && Attributes.WorkingTreeEncoding is null ? LineEnding.None : TextEnding;
}
