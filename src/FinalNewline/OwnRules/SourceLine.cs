using System.Text;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline;

/// <summary>One line of a <see cref="SourceFile"/>.</summary>
public sealed class SourceLine
{
    private readonly Line _line;
    private string? _text;

    // For a line that is not ASCII: each character's offset in the file. Both halves of a surrogate pair have that of the first.
    private List<int>? _offsets;

    internal SourceLine(Document document, Line line, int number)
    {
        Document = document;
        _line = line;
        Number = number;
    }

    /// <summary>Gets its number, counted from 1.</summary>
    public int Number { get; }

    /// <summary>
    /// Gets its text, without the ending. A byte of a legacy code page reads as U+FFFD, and stays as it is unless it is replaced.
    /// </summary>
    public string Text => _text ??= Decode();

    /// <summary>Gets what ends it.</summary>
    public LineEnding Ending => _line.Ending;

    internal Document Document { get; }

    /// <summary>
    /// Determines whether a position is in a string or other data, including its quotes. Always false in a language that is not scanned.
    /// </summary>
    /// <param name="index">An index into <see cref="Text"/>, or its length for the line's ending.</param>
    /// <returns>Whether whitespace there is data.</returns>
    public bool IsInLiteral(int index) => Document.IsInLiteral(OffsetOf(index));

    /// <summary>Determines whether a position is in a comment, including its delimiters.</summary>
    /// <param name="index">An index into <see cref="Text"/>, or its length for the line's ending.</param>
    /// <returns>Whether it is. In a language that is not scanned, only comments that start a line are known.</returns>
    public bool IsInComment(int index) => Document.Syntax.Comments.Contains(OffsetOf(index));

    internal int OffsetOf(int index)
    {
        if (index < 0 || index > Text.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(index), index, $"Line {Number} has {Text.Length} characters.");
        }

        if (index == Text.Length)
        {
            return _line.End;
        }

        return _offsets?[index] ?? _line.Start + index;
    }

    private string Decode()
    {
        var file = Document.Text;
        if (file.IsAscii)
        {
            return file.GetString(_line.Start, _line.End);
        }

        var text = new StringBuilder();
        _offsets = [];
        for (var offset = _line.Start; offset < _line.End;)
        {
            var start = offset;
            var character = file.Read(ref offset);
            if (character > 0xFFFF)
            {
                text.Append(char.ConvertFromUtf32(character));
            }
            else
            {
                text.Append(character == Utf8.Invalid ? '\uFFFD' : (char)character);
            }

            while (_offsets.Count < text.Length)
            {
                _offsets.Add(start);
            }
        }

        return text.ToString();
    }
}
