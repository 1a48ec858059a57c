using System.Runtime.CompilerServices;

namespace FinalNewline.Text;

/// <summary>
/// Hashes a line's characters, whatever their encoding. Baselines store these hashes, so the function must never change.
/// It is 32-bit FNV-1a over the code points, with a last step that spreads each bit.
/// </summary>
internal static class LineHash
{
    public const uint Start = 2166136261;

    private const uint Prime = 16777619;

    public static uint Add(uint hash, int value) => unchecked((hash ^ (uint)value) * Prime);

    [MethodImpl(Hot.Loop)]
    public static uint Add(uint hash, TextFile text, int start, int end, bool skipsSpaces = false)
    {
        var bytes = text.Bytes;
        for (var offset = start; offset < end;)
        {
            // A byte that is not UTF-8 counts as Latin-1, so most files keep their hashes when they are saved as UTF-8.
            int first = bytes[offset];
            var character = Utf8.Read(bytes, ref offset, end);
            if (!(skipsSpaces && TextFile.IsSpace(first)))
            {
                hash = Add(hash, character == Utf8.Invalid ? first : character);
            }
        }

        return hash;
    }

    public static uint Finish(uint hash)
    {
        unchecked
        {
            hash = (hash ^ (hash >> 16)) * 0x85EBCA6B;
            hash = (hash ^ (hash >> 13)) * 0xC2B2AE35;
            return hash ^ (hash >> 16);
        }
    }

    public static uint WithoutSpaces(TextFile text, Line line) => Finish(Add(Start, text, line.Start, line.End, skipsSpaces: true));

    /// <summary>The hash of each line without its spaces, in the order of the text.</summary>
    public static uint[] OfEachLine(TextFile text) => [.. text.Lines().Select(line => WithoutSpaces(text, line))];
}
