namespace FinalNewline.Text;

/// <summary>Replaces Start to End with tabs and then spaces. Only a team's own rule inserts other text, as UTF-8.</summary>
internal readonly struct Edit(int start, int end, long tabs = 0, long spaces = 0, byte[]? text = null)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly long Tabs = tabs;
    public readonly long Spaces = spaces;
    public readonly byte[]? Text = text;
}
