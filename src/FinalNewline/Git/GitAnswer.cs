namespace FinalNewline.Git;

/// <summary>What Git says of one file. Only <see cref="WorkTree"/> sets the fields.</summary>
internal sealed class GitAnswer
{
    public static readonly GitAnswer OutsideWorkTree = new();

    /// <summary>Why Git could not answer, in a work tree. Nothing else is known then.</summary>
    public string? Failure;

    public string? SkipReason;
    public Attributes Attributes = Attributes.None;

    /// <summary>It is <c>-text</c> where other files are not, so somebody cares about its bytes.</summary>
    public bool HasProtectedEndings;

    /// <summary>The ending that a checkout would give this file, or None where Git leaves its endings alone.</summary>
    public LineEnding CheckoutEnding;

    /// <summary>The file is tracked and stored without any CR, so a checkout did give it <see cref="CheckoutEnding"/>.</summary>
    public bool IsNormalised;
}
