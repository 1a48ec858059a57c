using FinalNewline.Text;

namespace FinalNewline.Languages.DotNet;

/// <summary>
/// Finds the verbatim and raw C# strings of a Razor file without telling code from markup. Markup that looks like one
/// is taken for one, which can only hide a finding.
/// </summary>
internal static class RazorStrings
{
    private const int LongestPrefix = 3;

    public static SpanSet Find(TextFile text)
    {
        var literals = FindInOrder(text);
        literals.Add(FindRaw(text));
        return literals;
    }

    // The "@" of a plain string looks like the start of a verbatim one, which would swallow the opener of a raw string after it.
    private static SpanSet FindRaw(TextFile text)
    {
        var literals = new SpanSet();
        var scanner = new CSharpScanner(text);
        var start = text.IndexOf("\"\"\"", text.Start, text.End);
        while (start >= 0)
        {
            if (scanner.ScanLiteralAt(start, out var end))
            {
                literals.Add(start, end);
            }

            start = text.IndexOf("\"\"\"", Math.Max(start + 1, end), text.End);
        }

        return literals;
    }

    private static SpanSet FindInOrder(TextFile text)
    {
        var literals = new SpanSet();
        var scanner = new CSharpScanner(text);
        var end = text.Start;
        for (var offset = text.Start; offset < text.End; offset++)
        {
            var isVerbatim = text.Has(offset, "@\"") || text.Has(offset, "$@\"") || text.Has(offset, "@$\"");
            if (isVerbatim || (offset >= end && (text.Has(offset, "\"\"\"") || text.Has(offset, "$\"\"\"") || text.Has(offset, "$$"))))
            {
                if (scanner.ScanLiteralAt(offset, out end))
                {
                    literals.Add(offset, end);
                }

                // The quote that closes a supposed string may be the one that opens a real one.
                offset = Math.Max(offset + 1, end - LongestPrefix - 1);
            }
        }

        return literals;
    }
}
