namespace FinalNewline.Git;

/// <summary>A file to ask Git about.</summary>
internal sealed class GitQuestion(string path, EndingsQuestion endings, bool isWide)
{
    public readonly string Path = path;
    public readonly EndingsQuestion Endings = endings;

    /// <summary>It is UTF-16 or UTF-32.</summary>
    public readonly bool IsWide = isWide;
}

internal enum EndingsQuestion
{
    None,

    /// <summary>Asks for <see cref="GitAnswer.CheckoutEnding"/>.</summary>
    Checkout,

    /// <summary>Also asks for <see cref="GitAnswer.IsNormalised"/>, for which Git may have to unpack the stored file.</summary>
    CheckoutAndStored,
}
