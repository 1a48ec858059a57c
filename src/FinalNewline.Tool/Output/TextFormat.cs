using FinalNewline.Analysis;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Reporting;

namespace FinalNewline.Tool.Output;

/// <summary>
/// Piped, this is MSBuild's format, which editors and CI systems already link to the file. A terminal has its own layout.
/// </summary>
internal sealed class TextFormat(bool isTerminal) : ReportFormat
{
    public override Detail Detail => isTerminal ? Detail.Excerpt : Detail.None;

    public static string Line(Diagnostic diagnostic, string folder) =>
        $"{Place(diagnostic, folder)}: {Label(diagnostic)}: {Prose.Printable(diagnostic.Message)}";

    public static string Label(Diagnostic diagnostic) => Outcome.Name(diagnostic.Severity) + " " + diagnostic.Code;

    public override void Print(Outcome outcome, Stream stream)
    {
        using var output = Terminal.WriterOn(stream);
        if (outcome.Fixed > 0)
        {
            output.WriteLine(string.Join('\n', outcome.FixedPaths.Select(path => "Fixed " + Prose.Printable(path))));
        }

        var hasTotals = outcome.Diagnostics.FindAll(diagnostic => diagnostic is ReportedFinding).Count >= Report.ManyFindings;
        if (isTerminal && outcome.Diagnostics.Count > 0)
        {
            new TerminalLayout(output, outcome).Print(saidElsewhere: hasTotals ? Totals.AdviceOf(outcome) : null);
        }
        else
        {
            outcome.Diagnostics.ForEach(diagnostic => output.WriteLine(Line(diagnostic, outcome.Folder)));
        }

        if (hasTotals)
        {
            Totals.Print(output, outcome);
        }

        if (outcome.Exemption is not null)
        {
            output.WriteLine(Prose.Printable(outcome.Exemption));
        }

        output.WriteLine(outcome.Summary());
    }

    private static string Place(Diagnostic diagnostic, string folder)
    {
        var subject = diagnostic.Path is null ? Product.Command : Prose.Printable(Paths.Relative(folder, diagnostic.Path));
        var position = diagnostic.Position;
        return position.Line == 0 ? subject : $"{subject}({Prose.Number(position.Line)},{Prose.Number(position.Column)})";
    }
}
