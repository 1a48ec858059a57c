using System.CommandLine;
using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;
using FinalNewline.Tool.Detection;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> _path = new("FILE") { Description = "The file to explain." };

    public ExplainCommand()
        : base("explain", "Show a file's settings and where each comes from, why it is skipped if it is, and what it looks like now.") => Add(_path);

    public override string[] Examples => ["finalnewline explain src/Program.cs"];

    public override int Run(ParseResult parsed)
    {
        var argument = parsed.GetValue(_path)!;
        RejectUnknownOptions([argument]);
        var path = PathArguments.ExistingFile(argument);
        var folder = Environment.CurrentDirectory;
        var run = CheckRun.Execute([new FileJob(path)], new RunOptions(folder));
        var job = run.Jobs[0];
        var isWide = Read(job, out _)?.Encoding.IsWide() == true;
        var git = new WorkTrees().Answer([new GitQuestion(job.Path, EndingsQuestion.Checkout, isWide)], CancellationToken.None)[0];
        var skipReason = job.SkipReason ?? GitStage.SkipReason(git, job.RuleSet?.Settings);
        path = job.Path;

        using var output = Terminal.OpenOutput();
        output.WriteLine(Prose.Printable(Paths.Relative(folder, path)));
        WriteBlock("Settings", Settings(path, folder));
        WriteBlock(skipReason is null ? "Rules" : "Skipped", skipReason is null ? Rules(job) : [skipReason]);
        WriteBlock("Detected", Detected(job, git));
        WriteBlock("Findings", new Outcome(run, []).Diagnostics.Select(diagnostic => TextFormat.Line(diagnostic, folder)));
        return ExitCode.Success;

        void WriteBlock(string title, IEnumerable<string> lines)
        {
            output.WriteLine();
            output.WriteLine(title);
            foreach (var line in lines.DefaultIfEmpty("none"))
            {
                output.WriteLine("  " + Prose.Printable(line));
            }
        }
    }

    // Ours come first: a real .editorconfig has hundreds of keys for other tools.
    private static IEnumerable<string> Settings(string path, string folder)
    {
        var pairs = new ConfigTree().SectionsOf(path).SelectMany(section => section.Pairs).ToList();
        var byKey = pairs.ToLookup(pair => pair.Key);
        foreach (var (key, value) in CoreProperties.Resolve(pairs).OrderByDescending(pair => Keys.IsOurs(pair.Key)))
        {
            if (byKey[key].LastOrDefault() is not { } winner)
            {
                yield return $"{key} = {value}".PadRight(44) + "  follows from the other indentation settings";
                continue;
            }

            var isInvalid = ConfigValidator.Advice(winner) is not null;
            yield return Describe($"{winner.WrittenKey} = {winner.Value}", winner) + (isInvalid ? " (not valid)" : "");
            foreach (var loser in byKey[key].Reverse().Skip(1))
            {
                yield return Describe($"  overrides {loser.Value}", loser);
            }
        }

        string Describe(string text, Pair pair) => $"{text,-44}  {Paths.Relative(folder, pair.Section.File.Path)}:{pair.Line} [{pair.Section.Name}]";
    }

    private static IEnumerable<string> Rules(FileJob job) =>
        job.Rules.Select(active => $"{active.Rule.Code} {Outcome.Name(active.Severity),-10} {active.Rule.Title}");

    private static TextFile? Read(FileJob job, out string whyNot)
    {
        try
        {
            whyNot = "not text";
            return UnixFile.IsSpecial(job.Path) ? null : new FileReader().ReadText(job.Path, job.RuleSet?.Settings.ExpectsUtf16 == true);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is LimitException)
        {
            whyNot = $"nothing: {FileErrors.Cause(error)}";
            return null;
        }
    }

    private static List<string> Detected(FileJob job, GitAnswer git)
    {
        if (Read(job, out var whyNot) is not { } text)
        {
            return [whyNot];
        }

        var endings = new[] { LineEnding.Lf, LineEnding.CrLf, LineEnding.Cr }
            .Where(ending => text.Survey.Count(ending) > 0)
            .Select(ending => $"{ending.Name()} on {Prose.Count(text.Survey.Count(ending), "line")}");
        var checkout = git.CheckoutEnding == LineEnding.None ? "" : $"; Git checks it out with {git.CheckoutEnding.Name()}";
        var language = Catalog.Of(job.Path, text, job.RuleSet?.Settings ?? new FileSettings([]), out var reason);
        return
        [
            $"language       {language.Name}, {reason}",
            "encoding       " + (text.IsLegacy ? "not UTF-8, probably a legacy code page" : text.Encoding.Name() + (text.IsAscii ? " (only ASCII)" : "")),
            "line endings   " + string.Join(", ", endings.DefaultIfEmpty("none")) + checkout,
            "final newline  " + (text.EndsInLineEnding ? "yes" : "no"),
            "indentation    " + IndentDetector.Detect(text, language),
        ];
    }
}
