using System.Globalization;
using System.Text;
using FinalNewline.Diagnostics;
using FinalNewline.Planning;

namespace FinalNewline.Baseline;

/// <summary>Writes a baseline's entries as the lines that <see cref="BaselineParser"/> reads.</summary>
internal static class BaselineText
{
    public static ArraySegment<byte> Of(Dictionary<string, FileEntries> files, int version)
    {
        var lines = new List<string>();
        foreach (var file in files)
        {
            lines.AddRange(LinesOf(file.Key, file.Value).Values);
        }

        lines.Sort(StringComparer.Ordinal);
        var text = new StringBuilder(BaselineFile.Heading).Append(version).Append('\n');
        foreach (var line in lines)
        {
            text.Append(line).Append('\n');
        }

        return new ArraySegment<byte>(Encoding.UTF8.GetBytes(text.ToString()));
    }

    /// <summary>Returns one file's lines by their codes. The line sample has the empty code.</summary>
    public static Dictionary<string, string> LinesOf(string name, FileEntries? entries)
    {
        var lines = new Dictionary<string, string>();
        foreach (var allowance in entries?.Allowances ?? [])
        {
            lines[allowance.Code] = $"{name} {allowance.Code}{ValueOf(allowance)}";
        }

        if (entries?.LineSample is { } sample)
        {
            var hashes = Array.ConvertAll(sample.Hashes, hash => (long)hash);
            lines[""] = $"{name} {EntryLine.SampleSign}{Hashes(hashes, EntryLine.SampleDigits)}";
        }

        return lines;
    }

    private static string ValueOf(Allowance allowance)
    {
        if (allowance.FaultHashes is { } hashes)
        {
            return $" {EntryLine.HashesSign}{Hashes(hashes, EntryLine.FaultHashDigits)}";
        }

        if (allowance.Count is { } count)
        {
            return " " + Prose.Number(count);
        }

        return EntryLine.NeedsNoValue(allowance.Code) ? "" : " " + EntryLine.WholeFile;
    }

    private static string Hashes(long[] hashes, int digits)
    {
        var format = "x" + Prose.Number(digits);
        return string.Join(",", Array.ConvertAll(hashes, hash => hash.ToString(format, CultureInfo.InvariantCulture)));
    }
}
