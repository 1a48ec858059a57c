using FinalNewline.Text;

namespace FinalNewline.Languages.Markup;

/// <summary>
/// The lines under <c>|</c> or <c>&gt;</c>. A <c>-</c> in the header strips the last ending, and a <c>+</c> keeps the blank lines too.
/// </summary>
internal sealed class YamlBlockScalar(string header, int parentColumn)
{
    public static bool IsDocumentMarker(TextFile text, int lineStart) =>
        (text.Has(lineStart, "---") || text.Has(lineStart, "...")) && (lineStart + 3 == text.End || text.Bytes[lineStart + 3] <= ' ');

    /// <summary>Returns the start of the first line after the scalar.</summary>
    public int AddTo(SyntaxMap map, TextFile text, int start)
    {
        var keeps = header.Contains("+");
        int? indent = header.Trim('+', '-') is { Length: 1 } digit ? parentColumn + (digit[0] - '0') : null;
        var offset = start;
        var dataEnd = start;
        while (offset < text.End && !IsDocumentMarker(text, offset))
        {
            var line = text.LineFrom(offset);
            var spaces = 0;
            while (text.Has(offset + spaces, " "))
            {
                spaces++;
            }

            // A line of spaces is text if it has more than the indentation. One that is too short and holds a tab is counted, to be safe.
            var isBlank = text.IsBlank(line);
            if (isBlank && indent is null && offset + spaces < line.End)
            {
                // Readers differ on whether such a line sets the indentation.
                map.MarkUnsure(offset);
            }

            if (!isBlank && spaces < (indent ??= Math.Max(spaces, parentColumn + 1)))
            {
                break;
            }

            if (keeps)
            {
                dataEnd = line.Next;
            }
            else if (!isBlank || spaces > indent || offset + spaces < line.End)
            {
                dataEnd = line.End;
            }

            offset = line.Next;
        }

        map.Literals.Add(start, dataEnd);
        map.EndsInData |= offset == text.End && dataEnd > start && !header.Contains("-");
        return offset;
    }
}
