using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>The comments that switch the line rules off, in our spelling and in editorconfig-checker's.</summary>
internal static class Markers
{
    private const string Disable = "-disable";
    private const string Enable = "-enable";

    public static bool DisablesFile(Document document)
    {
        var text = document.Text;
        var end = text.FindLineBreak(text.Start);
        return Has(document, new Line(text.Start, end < 0 ? text.End : end, LineEnding.None), Disable + "-file");
    }

    public static SpanSet DisabledLines(Document document)
    {
        var text = document.Text;
        var disabled = new SpanSet();
        if (text.IndexOf(Disable, text.Start, text.End) < 0)
        {
            return disabled;
        }

        var isInBlock = false;
        var isAnnounced = false;
        foreach (var line in text.Lines())
        {
            isInBlock = Has(document, line, Disable) || (isInBlock && !Has(document, line, Enable));
            if (isInBlock || isAnnounced || Has(document, line, Disable + "-line"))
            {
                disabled.Add(line.Start, line.Next);
            }

            isAnnounced = Has(document, line, Disable + "-next-line");
        }

        return disabled;
    }

    private static bool Has(Document document, Line line, string ending)
    {
        var text = document.Text;
        SpanSet? quoted = null;
        for (var at = text.IndexOf(ending, line.Start, line.End); at >= 0; at = text.IndexOf(ending, at + 1, line.End))
        {
            var after = at + ending.Length;
            if (StartOfName(text, at) is not { } start || IsLongerMarker(text, after, line.End))
            {
                continue;
            }

            // A marker inside data, or in quotes of its own, is only mentioned.
            quoted ??= QuotedParts(document, line);
            var isWrapped = document.Follows(start, "\"'`") && text.Has(after, ((char)text.Bytes[start - 1]).ToString());
            if (!isWrapped && !quoted.Contains(at) && !document.IsInLiteral(at))
            {
                return true;
            }
        }

        return false;
    }

    private static int? StartOfName(TextFile text, int end)
    {
        foreach (var name in (string[])["finalnewline", "editorconfig-checker"])
        {
            if (text.Has(end - name.Length, name))
            {
                return end - name.Length;
            }
        }

        return null;
    }

    // A dash may close a comment, as in "-disable-->", but "-disable-line" is another marker.
    private static bool IsLongerMarker(TextFile text, int after, int lineEnd)
    {
        var next = text.Has(after, "-") ? after + 1 : after;
        return next < lineEnd && char.IsLetter((char)text.Bytes[next]);
    }

    // These are the code spans of prose, and the likely strings of a language that has no scanner to tell.
    private static SpanSet QuotedParts(Document document, Line line)
    {
        var text = document.Text;
        var parts = new SpanSet();
        if (document.Language.Scanner is not null && !document.Language.IsProse)
        {
            return parts;
        }

        for (var offset = line.Start; offset < line.End;)
        {
            var quote = (char)text.Bytes[offset];
            var start = offset++;
            if (quote != '`' && (quote != '"' || document.Language.IsProse))
            {
                continue;
            }

            while (quote == '`' && text.Has(offset, "`"))
            {
                offset++;
            }

            var opener = new string(quote, offset - start);
            var closer = text.IndexOf(opener, offset, line.End);
            if (closer < 0)
            {
                break;
            }

            offset = closer + opener.Length;
            parts.Add(start, offset);
        }

        return parts;
    }
}
