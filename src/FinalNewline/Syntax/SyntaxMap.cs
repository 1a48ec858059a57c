using FinalNewline.Text;

namespace FinalNewline.Syntax;

/// <summary>Where a file's literals and comments are.</summary>
internal sealed class SyntaxMap
{
    /// <summary>String, character and XML literals. An interpolated one counts whole, with its holes.</summary>
    public readonly SpanSet Literals = new();

    public readonly SpanSet Comments = new();

    /// <summary>The offset from which the scanner could not be sure, or -1.</summary>
    public int DoubtAt = -1;

    public bool IsSure => DoubtAt < 0;

    public static SyntaxMap Of(TextFile text, FileKind kind)
    {
        if (!kind.HasLiteralScanner())
        {
            var rough = BlockComments.Find(text);
            if (kind == FileKind.Razor)
            {
                RazorStrings.AddTo(rough.Literals, text);
            }

            return rough;
        }

        var map = Scan(text, kind);
        if (map.IsSure && text.IsLegacy && AsDoubleByte(text, out var firstChange) is { } other
            && Scan(other, kind) is { IsSure: true } otherMap && !map.Literals.Bounds.SequenceEqual(otherMap.Literals.Bounds))
        {
            map.DoubtAt = firstChange;
        }

        return map;
    }

    /// <summary>Whether the line that starts here goes on with a literal or comment from the line above.</summary>
    public bool Continues(int lineStart) => Literals.Contains(lineStart - 1) || Comments.Contains(lineStart - 1);

    private static SyntaxMap Scan(TextFile text, FileKind kind) => kind switch
    {
        FileKind.CSharp => new CSharpScanner(text).Scan(),
        FileKind.VisualBasic => new VisualBasicScanner(text).Scan(),
        _ => new FSharpScanner(text).Scan(),
    };

    // In Shift-JIS, GBK and Big5 the second byte of a character may look like punctuation. The code page is unknown, so both readings count.
    private static TextFile? AsDoubleByte(TextFile text, out int firstChange)
    {
        var bytes = new byte[text.End];
        Array.Copy(text.Bytes, bytes, text.End);
        firstChange = -1;
        for (var i = 1; i < bytes.Length; i++)
        {
            if (bytes[i - 1] >= 0x80 && (char)bytes[i] is '\\' or '@' or '{' or '}' or '[' or ']' or '`')
            {
                bytes[i] = (byte)'x';
                firstChange = firstChange < 0 ? i : firstChange;
            }
        }

        return firstChange < 0 ? null : new TextFile(bytes, bytes.Length);
    }
}
