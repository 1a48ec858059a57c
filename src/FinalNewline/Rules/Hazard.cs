namespace FinalNewline.Rules;

/// <summary>Why a fix could change what a file means.</summary>
internal sealed class Hazard(string reason, bool holdsForFileType = false)
{
    public static readonly Hazard Continuation = new("it would turn the character before it into a line continuation, or change what one continues with");

    /// <summary>Follows "because".</summary>
    public readonly string Reason = reason;

    /// <summary>The way out is then a section for the extension rather than for the one file.</summary>
    public readonly bool HoldsForFileType = holdsForFileType;
}
