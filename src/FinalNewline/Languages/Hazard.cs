namespace FinalNewline.Languages;

/// <summary>Why a fix could change what a file means.</summary>
internal sealed class Hazard(string reason, bool holdsForFileType = false)
{
    public static readonly Hazard Continuation = new("it would change which lines a continuation character joins");

    /// <summary>Follows "because".</summary>
    public readonly string Reason = reason;

    /// <summary>The way out is then a section for the extension rather than for the one file.</summary>
    public readonly bool HoldsForFileType = holdsForFileType;
}
