using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline.Tool.Output;

/// <summary>The paths of the files with findings. Everything else goes to standard error.</summary>
internal sealed class ListFormat : ReportFormat
{
    public override void Print(Outcome outcome, Stream stream)
    {
        using var output = Terminal.WriterOn(stream);
        foreach (var path in outcome.Diagnostics.OfType<ReportedFinding>().Select(outcome.PathOf).Distinct())
        {
            output.WriteLine(Prose.Printable(path!));
        }

        foreach (var notice in outcome.Diagnostics.Where(diagnostic => diagnostic is not ReportedFinding))
        {
            Terminal.WriteError(TextFormat.Line(notice, outcome.Folder));
        }
    }
}
