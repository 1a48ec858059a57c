namespace FinalNewline.Languages;

/// <summary>Why a fix could change what a file means.</summary>
internal class Hazard(string reason)
{
    public static readonly Hazard Continuation = new("it would change which lines a continuation character joins");

    /// <summary>Follows "because".</summary>
    public readonly string Reason = reason;
}
