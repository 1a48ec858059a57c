using System.Text;
using FinalNewline.Text;

namespace FinalNewline.Skipping;

/// <summary>
/// Recognises the reports and documents of tools by their first lines. Their names do not help, because a tool accepts any name.
/// </summary>
internal static class ToolOutput
{
    private const int HeadLength = 1024;
    private const int LongestStart = 32;

    // Both texts are without whitespace. The first starts the file, and the second appears anywhere in its head.
    private static readonly (string Start, string Later)[] Signatures =
    [
        // The compilers write these for DocumentationFile and ErrorLog.
        ("<doc><assembly><name>", ""),
        ("{\"$schema\":\"", "sarif-"),

        // This is a source map.
        ("{\"version\":3,", "\"sources\":["),

        // NSwag names itself. ASP.NET Core and Swashbuckle are known by the titles that they give a document by default.
        ("{\"x-generator\":\"NSwag", ""),
        ("x-generator:NSwag", ""),
        ("{\"runtime\":\"", "\"documentGenerator\":"),
        ("{\"openapi\":", "|v1\",\"version\":\"1.0.0\"}"),
        ("{\"openapi\":", ",Culture=neutral,PublicKeyToken="),
        ("openapi:", ",Culture=neutral,PublicKeyToken="),

        // Coverlet writes these formats.
        ("<coverageline-rate=", ""),
        ("<CoverageSession", ""),
        ("SF:", "FN:"),
        ("{\"", "\":{\"Lines\":{\""),

        // The loggers of "dotnet test" write these: JUnit, xUnit, NUnit, HTML and the diagnostic log.
        ("<testsuites", "hostname="),
        ("<assembliestimestamp=", ""),
        ("<test-runid=", ""),
        ("<htmlxmlns:tp=", "TestPlatform"),
        ("TpTrace", ""),

        // These are our own reports.
        ("<testsuitesname=\"finalnewline\"", ""),
        ("{\"findings\":[{\"path\":", "\"fixableWithUnsafe\":"),
        ("{\"findings\":[],\"fixedFiles\":", ""),
        ("[{\"description\":", "\"check_name\":\"FNL"),
    ];

    public static bool IsRecognised(TextFile text)
    {
        // Nearly every source file starts otherwise, and is then spared the search.
        if (text.IsEmpty || "<{[xoST".IndexOf((char)text.Bytes[text.Start]) < 0)
        {
            return false;
        }

        var opening = HeadOf(text, LongestStart);
        string? head = null;
        foreach (var (start, later) in Signatures)
        {
            if (opening.StartsWith(start, StringComparison.Ordinal) && (head ??= HeadOf(text, HeadLength)).Contains(later))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first characters after any XML declaration, without whitespace.</summary>
    private static string HeadOf(TextFile text, int length)
    {
        var offset = text.Start;
        if (text.Has(offset, "<?xml"))
        {
            offset = Math.Max(offset, text.IndexOf(">", offset, text.End) + 1);
        }

        var head = new StringBuilder();
        for (; offset < text.End && head.Length < length; offset++)
        {
            if (text.Bytes[offset] > ' ')
            {
                head.Append((char)text.Bytes[offset]);
            }
        }

        return head.ToString();
    }
}
