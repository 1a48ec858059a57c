namespace FinalNewline.Text;

/// <summary>Offsets into a <see cref="TextFile"/>: the text is Start to End, and the ending End to Next.</summary>
internal readonly struct Line(int start, int end, LineEnding ending)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly LineEnding Ending = ending;

    public int Next => Ending switch
    {
        LineEnding.None => End,
        LineEnding.CrLf => End + 2,
        _ => End + 1,
    };
}
