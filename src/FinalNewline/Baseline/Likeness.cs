namespace FinalNewline.Baseline;

/// <summary>
/// How much of an old sketch is still among a file's lines. Neither share falls when the file grows.
/// A <i>rare</i> line is one that few other sketches of the baseline have, unlike those of a licence or of common imports.
/// </summary>
/// <param name="ofAllLines">From 0 to 1.</param>
/// <param name="ofRareLines">Null where the sketch has no rare line.</param>
internal readonly struct Likeness(double ofAllLines, double? ofRareLines)
{
    public readonly double Total = ofAllLines + (ofRareLines ?? 0);

    /// <summary>Git has about the same bar for a rename. It takes the whole sketch where no line of it tells files apart.</summary>
    public bool IsEnough => ofAllLines >= 1 || (ofAllLines >= 1 / 2.0 && ofRareLines >= 1 / 2.0);

    /// <summary>For a file that has the old one's name, or one of its faults. Its few rare lines may have changed with the move.</summary>
    public bool IsEnoughWithEvidence => ofAllLines >= 2 / 3.0 || ofRareLines >= 1 / 4.0;

    /// <summary>The file would be recognised after some more edits and a move.</summary>
    public bool HasRoomToSpare => ofAllLines > 1 / 2.0 && (ofRareLines ?? 1) >= 1 / 2.0;
}
