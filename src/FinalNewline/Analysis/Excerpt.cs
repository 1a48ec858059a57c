using FinalNewline.Text;

namespace FinalNewline.Analysis;

/// <summary>The part of a line around a fault, to be shown on a terminal.</summary>
internal sealed class Excerpt(string before, string after)
{
    public readonly string Before = before;

    /// <summary>From the fault on, with the line's ending.</summary>
    public readonly string After = after;

    // More than a terminal shows, even of characters that take four bytes each.
    private const int BytesEachSide = 400;

    /// <summary>With <paramref name="isAboutEncoding"/>, a byte order mark is shown as the line's first character.</summary>
    public static Excerpt Around(TextFile text, int offset, bool isAboutEncoding)
    {
        var line = text.LineAround(offset);
        var start = Math.Max(line.Start, offset - BytesEachSide);
        var end = Math.Min(line.Next, offset + BytesEachSide);
        var bom = isAboutEncoding && text.HasBom && offset == text.Start ? "\uFEFF" : "";
        return new Excerpt(text.GetString(start, offset), bom + text.GetString(offset, end));
    }
}
