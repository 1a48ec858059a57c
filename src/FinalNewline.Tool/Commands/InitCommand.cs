using System.CommandLine;
using System.Text;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Reporting;
using FinalNewline.Running;
using FinalNewline.Tool.Detection;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string> _folder =
        new("DIR") { Description = "Where to write it (default: this folder).", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _template =
        new("--template") { Description = "Start from a team's .editorconfig instead.", HelpName = "FILE|URL" };
    private readonly Option<bool> _force = new("--force") { Description = "Overwrite an existing .editorconfig." };

    public InitCommand()
        : base("init", "Write the .editorconfig that fits the files already there.")
    {
        Add(_folder);
        Add(_template);
        Add(_force);
    }

    public override string[] Examples => ["finalnewline init", "finalnewline init --template ../standards/.editorconfig"];

    public override int Run(ParseResult parsed)
    {
        var argument = parsed.GetValue(_folder) ?? ".";
        RejectUnknownOptions([argument]);
        var folder = PathArguments.Full(argument);
        var path = Path.Combine(folder, ConfigFile.StandardName);
        var shown = Paths.Relative(Environment.CurrentDirectory, path);
        if (!Directory.Exists(folder))
        {
            throw new UsageException($"'{argument}' is not a folder that exists.");
        }

        if (File.Exists(path) && !parsed.GetValue(_force))
        {
            throw new UsageException($"'{shown}' exists already. To overwrite it, add --force.");
        }

        var finder = new FileFinder(folder, []);
        finder.Add([folder]);
        finder.Files.RemoveAll(file => file.Path == path);
        var template = parsed.GetValue(_template);
        var content = template is null
            ? Encoding.UTF8.GetBytes(ConfigWriter.Write(StyleCensus.Take(finder.Files, folder)))
            : Template.Read(template).WithSections().Bytes;
        Write(path, shown, content);
        if (template is null)
        {
            // The new file is under its own rules too.
            CheckRun.Execute([new FileRequest(path)], new RunOptions(folder) { Mode = RunMode.Fix });
        }

        var outcome = Outcome.Of(CheckRun.Execute(finder.Files, new RunOptions(folder)), finder.Problems);
        PrintSummary(outcome, shown);
        return ExitCode.Success;
    }

    private static void Write(string path, string shown, byte[] content)
    {
        try
        {
            if (File.Exists(path))
            {
                var target = File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
                SafeWriter.Replace(target, File.ReadAllBytes(target), content);
            }
            else
            {
                SafeWriter.Create(path, content);
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            throw new UsageException($"'{shown}' could not be written: {FileErrors.Cause(error)}.", Codes.FileAccessFailed);
        }
    }

    private static void PrintSummary(Outcome outcome, string shown)
    {
        using var output = Terminal.OpenOutput();
        foreach (var notice in outcome.Diagnostics.Where(diagnostic => diagnostic is not ReportedFinding))
        {
            output.WriteLine(TextFormat.Line(notice, Environment.CurrentDirectory));
        }

        var differing = outcome.Run.Files.Count(file => file.Findings.Count > 0);
        var advice = differing == 0 ? ""
            : " To see how: finalnewline check. To fix them: finalnewline fix. To let them pass: finalnewline baseline";
        var state = outcome.Checked == 0 ? "There are no files to check yet."
            : $"{differing} of {Prose.Count(outcome.Checked, "file")} still {(differing == 1 ? "differs" : "differ")} from it.";
        output.WriteLine(Prose.Printable($"Wrote {shown}. {state}{advice}"));
    }
}
