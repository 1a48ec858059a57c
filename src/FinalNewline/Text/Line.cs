namespace FinalNewline.Text;

/// <summary>Offsets into a <see cref="TextFile"/>: the text is Start to End, and the ending End to Next.</summary>
internal readonly struct Line(int start, int end, LineEnding ending)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly LineEnding Ending = ending;

    public int Next => End + (Ending == LineEnding.CrLf ? 2 : Ending == LineEnding.None ? 0 : 1);
}
