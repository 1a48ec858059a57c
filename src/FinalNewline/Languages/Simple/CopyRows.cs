using FinalNewline.Text;

namespace FinalNewline.Languages.Simple;

/// <summary>
/// Finds the rows of data that follow PostgreSQL's <c>COPY ... FROM stdin</c>, through the line <c>\.</c> that ends them.
/// </summary>
internal static class CopyRows
{
    public static SpanSet Find(TextFile text)
    {
        var rows = new SpanSet();
        var isInCopy = false;
        int? rowsStart = null;
        foreach (var line in text.Lines())
        {
            if (rowsStart is null)
            {
                // The statement may run over several lines.
                var first = text.IndentEnd(line);
                isInCopy |= text.HasInAnyCase(first, "copy ") || text.HasInAnyCase(first, "\\copy ");
                var statement = isInCopy ? text.GetString(first, line.End).ToLowerInvariant() : "";
                rowsStart = statement.Contains("stdin") ? line.Next : null;
                isInCopy &= rowsStart is null && !statement.Contains(";");
            }
            else if (line.End == line.Start + 2 && text.Has(line.Start, "\\."))
            {
                rows.Add(rowsStart.Value, line.End);
                rowsStart = null;
            }
        }

        rows.Add(rowsStart ?? text.End, text.End);
        return rows;
    }
}
