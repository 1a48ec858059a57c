namespace FinalNewline.Text;

/// <summary>Counted from 1, with columns in UTF-16 units as the compilers and SARIF count them.</summary>
internal readonly struct Position(int line, int column)
{
    public readonly int Line = line;
    public readonly int Column = column;
}

/// <summary>Turns rising offsets into positions in one pass.</summary>
internal sealed class PositionCursor(TextFile text)
{
    private int _offset = text.Start;
    private int _line = 1;
    private int _column = 1;

    public Position MoveTo(int offset)
    {
        while (_offset < offset)
        {
            var character = text.Read(ref _offset);
            if (character == '\n' || (character == '\r' && !text.Has(_offset, "\n")))
            {
                _line++;
                _column = 1;
            }
            else
            {
                _column += character > 0xFFFF ? 2 : 1;
            }
        }

        return new Position(_line, _column);
    }
}
