using FinalNewline.Text;

namespace FinalNewline.Git;

internal enum EndingsQuestion
{
    None,

    /// <summary>Asks for <see cref="GitFile.CheckoutEnding"/>.</summary>
    Checkout,

    /// <summary>Also asks for <see cref="GitFile.IsNormalised"/>, for which Git must unpack the stored file.</summary>
    CheckoutAndStored,
}

/// <summary>A question to Git about one file, and its answer. Outside a work tree the answer stays empty.</summary>
internal sealed class GitFile(string path, EndingsQuestion question)
{
    public readonly string Path = path;
    public readonly EndingsQuestion Question = question;

    public string? SkipReason { get; set; }

    /// <summary>The ending that a checkout would give this file, or None where Git leaves its endings alone.</summary>
    public LineEnding CheckoutEnding { get; set; }

    /// <summary>The file is tracked and stored without any CR, so a checkout did give it <see cref="CheckoutEnding"/>.</summary>
    public bool IsNormalised { get; set; }
}
