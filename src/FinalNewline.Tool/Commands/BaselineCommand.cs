using System.CommandLine;
using FinalNewline.Baseline;
using FinalNewline.Diagnostics;
using FinalNewline.Reporting;
using FinalNewline.Running;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed class BaselineCommand : ScanCommand
{
    private readonly Option<bool> _prune = new("--prune") { Description = "Only lower and remove entries. New findings stay out." };

    public BaselineCommand()
        : base("baseline", $"Record today's findings in {BaselineFile.Name}, so that only new ones fail.") => Add(_prune);

    public override string[] Examples => ["finalnewline baseline", "finalnewline baseline --prune"];

    public override int Run(ParseResult parsed)
    {
        var options = new RunOptions(Environment.CurrentDirectory) { UsesBaseline = false };
        var scan = ScanOf(parsed, options);
        var outcome = scan.OfWorkingCopies();
        var finder = scan.Finder;

        // A file in a folder that could not be read is not gone.
        var baselines = new BaselineRecorder(
            outcome.Run.Files, outcome.Run.BaselinePlaces, options, parsed.GetValue(_prune), finder.Problems.Count == 0
                ? finder.Folders
                : [], true)
            .Record();
        var problems = outcome.Diagnostics.FindAll(diagnostic => diagnostic is not ReportedFinding);
        problems.AddRange(baselines.Select(baseline => baseline.Problem).OfType<Diagnostic>());

        using var output = Terminal.OpenOutput();
        problems.ForEach(problem => output.WriteLine(TextFormat.Line(problem, options.BaseFolder)));
        var written = baselines.FindAll(baseline => baseline.Problem is null
            && (baseline.Entries + baseline.Changes > 0 || baselines.Count == 1));
        written.ForEach(baseline => output.WriteLine(Prose.Printable(baseline.Describe(options.BaseFolder))));
        return problems.Exists(problem => problem.Severity == Severity.Error) ? ExitCode.Findings : ExitCode.Success;
    }
}
