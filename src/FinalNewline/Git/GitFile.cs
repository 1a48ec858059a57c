using FinalNewline.Text;

namespace FinalNewline.Git;

/// <summary>A question to Git about one file, and its answer. Outside a work tree the answer stays empty.</summary>
internal sealed class GitFile(string path, bool asksForEndings)
{
    public readonly string Path = path;
    public readonly bool AsksForEndings = asksForEndings;

    public string? SkipReason { get; set; }

    /// <summary>The ending that a checkout would give this file, or None where Git leaves its endings alone.</summary>
    public LineEnding CheckoutEnding { get; set; }

    /// <summary>The file is tracked and stored without any CR, so a checkout did give it <see cref="CheckoutEnding"/>.</summary>
    public bool IsNormalised { get; set; }
}
