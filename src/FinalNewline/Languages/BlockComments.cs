using FinalNewline.Text;

namespace FinalNewline.Languages;

/// <summary>
/// Finds the comments of a language that has no scanner, by the usual openers at the start of a line.
/// That is good enough to excuse a finding in one, and no fix relies on it.
/// </summary>
internal static class BlockComments
{
    private static readonly string[] Openers = ["/*", "<!--", "(*", "@*", "<#", "<%--"];
    private static readonly string[] Closers = ["*/", "-->", "*)", "*@", "#>", "--%>"];

    public static SyntaxMap Find(TextFile text, string lineComments)
    {
        var marks = lineComments.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var map = new SyntaxMap();
        var commentEnd = 0;
        foreach (var line in text.Lines())
        {
            var start = text.IndentEnd(line);
            if (start >= commentEnd && EndOfCommentAt(text, start) is >= 0 and var end)
            {
                commentEnd = end;
                map.Comments.Add(start, end);
            }
            else if (start >= commentEnd && Array.Exists(marks, mark => text.HasInAnyCase(start, mark)))
            {
                map.Comments.Add(start, line.End);
            }
        }

        return map;
    }

    /// <summary>Returns -1 where no block comment starts, and the end of the file for one that is never closed.</summary>
    public static int EndOfCommentAt(TextFile text, int offset)
    {
        for (var i = 0; i < Openers.Length; i++)
        {
            if (text.Has(offset, Openers[i]))
            {
                var closer = text.IndexOf(Closers[i], offset + Openers[i].Length, text.End);
                return closer < 0 ? text.End : closer + Closers[i].Length;
            }
        }

        return -1;
    }
}
