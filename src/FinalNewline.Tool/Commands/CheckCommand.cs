using System.CommandLine;
using FinalNewline.Running;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed class CheckCommand : ReportCommand
{
    private readonly Option<bool> _list = new("--list") { Description = "Print only the paths of the files with findings." };

    public CheckCommand()
        : base("check", "Check files and folders: Git's tracked and unignored files, or all files outside a work tree.") => Add(_list);

    public override string[] Examples =>
    [
        "finalnewline check",
        "finalnewline check src --exclude \"*.sql\"",
        "finalnewline check --format sarif > whitespace.sarif",
        "finalnewline check --staged",
        "finalnewline check --since origin/main",
    ];

    public override int Run(ParseResult parsed)
    {
        var format = ChosenFormat(parsed);
        if (parsed.GetValue(_list))
        {
            RejectFormat(parsed, "--list");
            format = new ListFormat();
        }

        return Run(ArgumentsOf(parsed), format);
    }

    public static int Run(ScanArguments arguments, ReportFormat format)
    {
        var options = arguments.ToRunOptions(RunMode.Check);
        options.Detail = format.Detail;
        var outcome = new Scan(arguments, options, new RunHost()).Run();
        format.Print(outcome);
        return outcome.ExitCode;
    }
}
