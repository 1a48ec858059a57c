using FinalNewline.Text;

namespace FinalNewline.Languages.Scripts;

/// <summary>What a shell's <c>&lt;&lt;WORD</c> announces for the lines after it.</summary>
internal sealed class HereDocument(string word, bool stripsTabs)
{
    private readonly string _terminator = word.Replace("'", "").Replace("\"", "").Replace("\\", "");

    /// <summary>
    /// The end of the terminating word, which belongs to the data because no space may appear beside it. -1 if there is none.
    /// </summary>
    public int FindEnd(TextFile text, int start)
    {
        var joinsLines = _terminator == word;
        var isJoined = false;
        while (start < text.End)
        {
            var line = text.LineFrom(start);
            while (stripsTabs && text.Has(start, "\t"))
            {
                start++;
            }

            if (!isJoined && line.End - start == _terminator.Length && text.Has(start, _terminator))
            {
                return line.End;
            }

            var backslashes = 0;
            while (joinsLines && text.Has(line.End - backslashes - 1, "\\"))
            {
                backslashes++;
            }

            isJoined = backslashes % 2 == 1;
            start = line.Next;
        }

        return -1;
    }
}
