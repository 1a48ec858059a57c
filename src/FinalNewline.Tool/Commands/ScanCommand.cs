using System.CommandLine;
using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

/// <summary>What <c>check</c> and <c>fix</c> share: which files, and how to report.</summary>
internal abstract class ScanCommand : ToolCommand
{
    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Files and folders (default: this folder). - reads paths from standard input.",
    };

    private readonly Option<string[]> _excludes = new("--exclude")
    {
        Description = "Leave out the files and folders that match an EditorConfig glob. May be repeated.",
        HelpName = "GLOB",
    };

    private readonly Option<string> _format = new("--format") { Description = "The report's format (default: text).", HelpName = "text|json|sarif|github" };

    protected ScanCommand(string name, string description)
        : base(name, description)
    {
        Add(_paths);
        Add(_excludes);
        Add(_format);
    }

    protected ReportFormat ChosenFormat(ParseResult parsed) => parsed.GetValue(_format)?.ToLowerInvariant() switch
    {
        null or "text" => new TextFormat(Terminal.IsOutput),
        "json" => new JsonFormat(),
        "sarif" => new SarifFormat(),
        "github" => new GitHubFormat(),
        var other => throw Misuse($"--format is {Prose.Quote(other)}, which is not valid. Use text, json, sarif or github."),
    };

    protected void RejectFormat(ParseResult parsed, string option)
    {
        if (ChosenFormat(parsed) is not TextFormat)
        {
            throw Misuse($"{option} has an output of its own and does not go with --format.");
        }
    }

    protected Outcome Scan(ParseResult parsed, RunOptions options)
    {
        var paths = parsed.GetValue(_paths) is { Length: > 0 } given ? given : ["."];
        RejectUnknownOptions(paths);
        using var progress = Terminal.IsError ? new ProgressLine() : null;
        options.Progress = progress is null ? null : progress.Update;
        var finder = new FileFinder(options.BaseFolder, parsed.GetValue(_excludes) ?? []);
        finder.Add(paths);
        return new Outcome(CheckRun.Execute(finder.Files, options), finder.Problems);
    }
}
