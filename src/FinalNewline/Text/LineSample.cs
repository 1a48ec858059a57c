namespace FinalNewline.Text;

/// <summary>The smallest hashes of a text's distinct lines. They are a fair sample, by which the text is recognised after a move.</summary>
internal sealed class LineSample(uint[] hashes)
{
    public const int Size = 12;

    /// <summary>In rising order. A short text has fewer than <see cref="Size"/>.</summary>
    public readonly uint[] Hashes = hashes;

    /// <summary>Creates the sample from a text and its <see cref="LineHash.OfEachLine"/>.</summary>
    public static LineSample Of(TextFile text, uint[] lineHashes)
    {
        // Lines of mere brackets are the same in all code, so they count only in a text that has no others.
        var sample = Of(text, lineHashes, line => HasWord(text, line));
        return sample.Hashes.Length > 0 ? sample : Of(text, lineHashes, _ => true);
    }

    private static LineSample Of(TextFile text, uint[] lineHashes, Predicate<Line> counts)
    {
        var smallest = new List<uint>(Size + 1);
        var lineIndex = 0;
        foreach (var line in text.Lines())
        {
            var hash = lineHashes[lineIndex++];
            if (!counts(line))
            {
                continue;
            }

            var index = smallest.BinarySearch(hash);
            if (index < 0)
            {
                smallest.Insert(~index, hash);
            }

            if (smallest.Count > Size)
            {
                smallest.RemoveAt(Size);
            }
        }

        return new LineSample([.. smallest]);
    }

    private static bool HasWord(TextFile text, Line line)
    {
        for (var offset = line.Start; offset < line.End; offset++)
        {
            if (text.Bytes[offset] >= 0x80 || char.IsLetterOrDigit((char)text.Bytes[offset]))
            {
                return true;
            }
        }

        return false;
    }
}
