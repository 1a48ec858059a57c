using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline.Tool.Output;

/// <summary>Every occurrence, for scripts. The fields are public: add, but never rename or remove.</summary>
internal sealed class JsonFormat : ReportFormat
{
    public override Detail Detail => Detail.Occurrences;

    public override void Print(Outcome outcome) => JsonOutput.WriteObject(json =>
    {
        var entries =
            from diagnostic in outcome.Diagnostics
            let path = outcome.PathOf(diagnostic)
            from occurrence in OccurrencesOf(diagnostic)
            select (diagnostic, path, occurrence);
        json.WriteObjects("findings", entries, entry =>
        {
            var (diagnostic, path, occurrence) = entry;
            json.WriteString("path", path);
            json.WriteNumber("line", occurrence.Position.Line);
            json.WriteNumber("column", occurrence.Position.Column);
            json.WriteString("code", diagnostic.Code);
            json.WriteString("severity", Outcome.Name(diagnostic.Severity));
            json.WriteString("message", diagnostic.Message);
            json.WriteBoolean("fixable", occurrence.HasSafeFix);
            json.WriteBoolean("fixableWithUnsafe", occurrence.HasFix);
        });
        json.WriteObjects("fixedFiles", outcome.FixedPaths, path => json.WriteString("path", path));
        json.WriteObject("summary", () =>
        {
            json.WriteNumber("checked", outcome.Checked);
            json.WriteNumber("skipped", outcome.Skipped);
            json.WriteNumber("fixed", outcome.Fixed);
            json.WriteNumber("errors", outcome.Count(Severity.Error));
            json.WriteNumber("warnings", outcome.Count(Severity.Warning));
            json.WriteNumber("baselined", outcome.HeldBack);
        });
    });

    private static List<Occurrence> OccurrencesOf(Diagnostic diagnostic) =>
        (diagnostic as ReportedFinding)?.Finding.Occurrences ?? [new Occurrence(diagnostic.Position, hasSafeFix: false, hasFix: false)];
}
