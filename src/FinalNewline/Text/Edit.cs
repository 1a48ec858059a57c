namespace FinalNewline.Text;

/// <summary>Replaces Start to End with tabs and then spaces. An edit cannot insert anything else.</summary>
internal readonly struct Edit(int start, int end, long tabs = 0, long spaces = 0)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly long Tabs = tabs;
    public readonly long Spaces = spaces;
}
