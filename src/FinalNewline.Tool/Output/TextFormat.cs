using System.Globalization;
using System.Text;
using FinalNewline.Analysis;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Reporting;

namespace FinalNewline.Tool.Output;

/// <summary>MSBuild's format, which editors and CI systems already link to the file.</summary>
internal sealed class TextFormat(bool isTerminal) : ReportFormat
{
    private const int ShownBefore = 60;
    private const int ShownAfter = 40;

    public override Detail Detail => isTerminal ? Detail.Excerpt : Detail.None;

    public static string Line(Diagnostic diagnostic, string folder) => Place(diagnostic, folder) + Label(diagnostic) + Message(diagnostic);

    public override void Print(Outcome outcome, Stream stream)
    {
        using var output = Terminal.WriterOn(stream);
        if (outcome.Fixed > 0)
        {
            output.WriteLine(string.Join('\n', outcome.FixedPaths.Select(path => "Fixed " + Prose.Printable(path))));
        }

        foreach (var diagnostic in outcome.Diagnostics)
        {
            if (isTerminal)
            {
                PrintOnTerminal(output, diagnostic, outcome.Folder);
            }
            else
            {
                output.WriteLine(Line(diagnostic, outcome.Folder));
            }
        }

        if (outcome.Diagnostics.FindAll(diagnostic => diagnostic is ReportedFinding).Count >= Report.ManyFindings)
        {
            Totals.Print(output, outcome);
        }

        output.WriteLine(outcome.Summary());
    }

    private static string Place(Diagnostic diagnostic, string folder) =>
        (diagnostic.Path is null ? Product.Command : Prose.Printable(Paths.Relative(folder, diagnostic.Path)))
        + (diagnostic.Position.Line == 0
        ? ": "
        : "(" + Prose.Number(diagnostic.Position.Line) + "," + Prose.Number(diagnostic.Position.Column) + "): ");

    private static string Label(Diagnostic diagnostic) => Outcome.Name(diagnostic.Severity) + " " + diagnostic.Code;

    private static string Message(Diagnostic diagnostic) => ": " + Prose.Printable(diagnostic.Message);

    private static void PrintOnTerminal(TextWriter output, Diagnostic diagnostic, string folder)
    {
        var colour = diagnostic.Severity switch { Severity.Error => ConsoleColor.Red, Severity.Warning => ConsoleColor.Yellow,
            _ => ConsoleColor.Cyan };
        output.Write(Place(diagnostic, folder));
        Terminal.Write(output, Label(diagnostic), colour);
        output.WriteLine(Message(diagnostic));
        if (diagnostic is ReportedFinding { Finding.Excerpt: { Before: var before, After: var after } })
        {
            var left = string.Concat(Visible(before).TakeLast(ShownBefore));
            var margin = $"{diagnostic.Position.Line,6} | ";
            Terminal.Write(output, margin, ConsoleColor.DarkGray);
            output.WriteLine(left + string.Concat(Visible(after).Take(ShownAfter)));
            Terminal.Write(output, new string(' ', margin.Length + new StringInfo(left).LengthInTextElements) + "^", colour);
            output.WriteLine();
        }
    }

    private static IEnumerable<string> Visible(string text) => text.EnumerateRunes().Select(rune => rune.Value switch
    {
        ' ' => "·",
        '\t' => "→",
        '\r' => "␍",
        '\n' => "␊",
        _ when Rune.IsWhiteSpace(rune) || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format =>
            $"<{Prose.CodePoint(rune.Value)}>",
        _ => rune.ToString(),
    });
}
