namespace FinalNewline.Text;

internal enum LineEnding
{
    None,
    Lf,
    CrLf,
    Cr,
}

internal static class LineEndings
{
    public static string Name(this LineEnding ending) => ending switch
    {
        LineEnding.Lf => "LF",
        LineEnding.CrLf => "CRLF",
        LineEnding.Cr => "CR",
        _ => "none",
    };
}
