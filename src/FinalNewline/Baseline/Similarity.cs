namespace FinalNewline.Baseline;

/// <summary>
/// How much of an old sketch is still among a file's lines. No share falls when the file grows.
/// A <i>rare</i> line is one that few other sketches of the baseline have, unlike those of a licence or of common imports.
/// </summary>
internal readonly struct Similarity(int lines, int linesFound, int rareLines, int rareLinesFound)
{
    // Only the sketches of tiny files reach the large hashes. So one line of a licence can look rare, but two seldom do.
    private const int FewestRareLines = 2;

    public double Total => Share + RareShare;

    /// <summary>Git has about the same bar for a rename. It takes the whole sketch where too few of its lines tell files apart.</summary>
    public bool IsEnough => linesFound == lines || (Share >= 0.5 && RareShare >= 0.5 && rareLinesFound >= FewestRareLines);

    /// <summary>
    /// For a file that has the old one's name, or one of its faults. It may have been mostly rewritten since it was recorded,
    /// and to take it for a new file costs more than to miss a fault in one.
    /// </summary>
    public bool IsEnoughWithEvidence => linesFound * 6 >= lines || RareShare >= 0.25;

    /// <summary>The file would be recognised after some more edits and a move.</summary>
    public bool IsWellAboveThreshold => IsEnough && Share > 0.5;

    private double Share => linesFound / (double)Math.Max(lines, 1);

    private double RareShare => rareLinesFound / (double)Math.Max(rareLines, 1);
}
