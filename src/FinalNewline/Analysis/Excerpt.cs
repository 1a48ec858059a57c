using FinalNewline.Text;

namespace FinalNewline.Analysis;

/// <summary>The part of a line around a fault, to be shown on a terminal.</summary>
internal sealed class Excerpt(string before, string after)
{
    public readonly string Before = before;

    /// <summary>From the fault on, with the line's ending.</summary>
    public readonly string After = after;

    private const int BytesEachSide = 240;

    public static Excerpt Around(TextFile text, int offset)
    {
        var line = text.LineAround(offset);
        var start = Math.Max(line.Start, offset - BytesEachSide);
        var end = Math.Min(line.Next, offset + BytesEachSide);
        return new Excerpt(text.GetString(start, offset), text.GetString(offset, end));
    }
}
