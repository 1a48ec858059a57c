namespace FinalNewline.Baseline;

/// <summary>
/// Measures how much of an old line sample a file still contains. Adding lines to the file never lowers the result.
/// A <i>rare</i> line is one that few other samples of the baseline have. The lines of a licence and common imports are not rare.
/// </summary>
internal readonly struct Similarity(int lines, int linesFound, int rareLines, int rareLinesFound)
{
    // Only the samples of tiny files contain large hashes. So one line of a licence can look rare, but two seldom do.
    private const int FewestRareLines = 2;

    public double Total => Share + RareShare;

    /// <summary>Git uses about the same threshold for a rename. If too few lines are rare, the whole sample is compared.</summary>
    public bool IsEnough => linesFound == lines || (Share >= 0.5 && RareShare >= 0.5 && rareLinesFound >= FewestRareLines);

    /// <summary>
    /// The lower threshold for a file that has the old name, or one of the old faults.
    /// The file may have been mostly rewritten, and treating it as new does more harm than overlooking a fault.
    /// </summary>
    public bool IsEnoughWithEvidence => linesFound * 6 >= lines || RareShare >= 0.25;

    /// <summary>The file would still be recognised after some more edits and a move.</summary>
    public bool IsWellAboveThreshold => IsEnough && Share > 0.5;

    private double Share => linesFound / (double)Math.Max(lines, 1);

    private double RareShare => rareLinesFound / (double)Math.Max(rareLines, 1);
}
