using System.CommandLine;
using FinalNewline.Planning;
using FinalNewline.Running;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> _path = new("FILE|CODE") { Description = "The file to explain, or a code such as FNL004." };
    private readonly Option<bool> _all = new("--all") { Description = "Also list the keys that are for other tools." };
    private readonly RulesOption _rules = new();

    public ExplainCommand()
        : base("explain", "Say whether a file passes or is skipped and why, where its settings come from, and what it looks like now.")
    {
        Add(_path);
        Add(_all);
        Add(_rules);
    }

    public override string[] Examples => ["finalnewline explain src/Program.cs", "finalnewline explain FNL004"];

    public override int Run(ParseResult parsed)
    {
        var argument = parsed.GetValue(_path)!;
        RejectUnknownOptions([argument]);
        var arguments = new ScanArguments { Paths = [argument], RuleFiles = parsed.GetValue(_rules) ?? [] };
        var options = arguments.ToRunOptions(RunMode.Describe);
        using var output = Terminal.OpenOutput();
        if (RulePages.IsCode(argument) && !File.Exists(argument))
        {
            var page = RulePages.Of(argument) ?? throw new UsageException($"There is no code {argument}. The rules start at FNL001.");
            output.WriteLine(page);
            return ExitCode.Success;
        }

        var run = CheckRun.Execute([new FileRequest(PathArguments.ExistingFile(argument))], options);
        new FileExplanation(Outcome.Of(run, [], new ToolHints(arguments)), output).Write(showsAllKeys: parsed.GetValue(_all));
        return ExitCode.Success;
    }
}
