namespace FinalNewline;

/// <summary>A place in one line that breaks a <see cref="WhitespaceRule"/>, with an optional replacement.</summary>
public sealed class Violation
{
    /// <summary>Marks a place without a replacement.</summary>
    /// <param name="line">Its line.</param>
    /// <param name="index">Where it starts in <see cref="SourceLine.Text"/>.</param>
    /// <param name="length">How many characters it has; 0 for a place between two.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is not within the line, or splits a surrogate pair.</exception>
    public Violation(SourceLine line, int index, int length)
    {
        Line = line ?? throw new ArgumentNullException(nameof(line));
        Index = IsBoundary(line.Text, index) ? index : throw Outside(nameof(index));
        Length = length >= 0 && IsBoundary(line.Text, index + length) ? length : throw Outside(nameof(length));

        ArgumentOutOfRangeException Outside(string name) =>
            new(name, $"The place is not within line {line.Number}, or splits a character.");
    }

    /// <summary>Gets its line.</summary>
    public SourceLine Line { get; }

    /// <summary>Gets where it starts in the line's text.</summary>
    public int Index { get; }

    /// <summary>Gets how many characters it has.</summary>
    public int Length { get; }

    /// <summary>Gets the replacement text, or null.</summary>
    public string? Replacement { get; private set; }

    /// <summary>Gets why the replacement could change what the file means, or null if it cannot.</summary>
    public string? UnsafeReason { get; private set; }

    /// <summary>Offers a replacement that keeps the file's meaning, so that every fix applies it.</summary>
    /// <param name="replacement">The new text. A line feed in it becomes the file's line ending.</param>
    /// <returns>A copy with the replacement.</returns>
    public Violation WithSafeFix(string replacement) =>
        new(Line, Index, Length) { Replacement = replacement ?? throw new ArgumentNullException(nameof(replacement)) };

    /// <summary>Offers a replacement that is applied only on request.</summary>
    /// <param name="replacement">The new text. A line feed in it becomes the file's line ending.</param>
    /// <param name="reason">Words that can follow "The fix is unsafe, because".</param>
    /// <returns>A copy with the replacement.</returns>
    public Violation WithUnsafeFix(string replacement, string reason)
    {
        var copy = WithSafeFix(replacement);
        copy.UnsafeReason = reason ?? throw new ArgumentNullException(nameof(reason));
        return copy;
    }

    private static bool IsBoundary(string text, int index) =>
        index >= 0 && index <= text.Length && !(index > 0 && char.IsSurrogatePair(text, index - 1));
}
