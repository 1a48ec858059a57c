using System.CommandLine;
using FinalNewline.Checking;
using FinalNewline.Detection;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Languages;
using FinalNewline.Settings;
using FinalNewline.Text;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> _path = new("FILE|CODE") { Description = "The file to explain, or a code such as FNL004." };
    private readonly Option<bool> _all = new("--all") { Description = "Also list the keys that are for other tools." };
    private readonly RulesOption _rules = new();

    public ExplainCommand()
        : base("explain", "Say whether a file passes or is skipped and why, where each of its settings comes from, and what it looks like now.")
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
        using var output = Terminal.OpenOutput();
        if (RulePages.IsCode(argument) && !File.Exists(argument))
        {
            output.WriteLine(RulePages.Of(argument) ?? throw new UsageException($"There is no code {argument}. The rules start at FNL001."));
            return ExitCode.Success;
        }

        var folder = Environment.CurrentDirectory;
        var options = new RunOptions(folder);
        var flags = _rules.ApplyTo(options, parsed);
        var outcome = new Outcome(CheckRun.Execute([new FileJob(PathArguments.ExistingFile(argument))], options), [], flags);
        var job = outcome.Run.Jobs[0];
        var text = Read(job, out var whyNot);
        var isWide = text?.Encoding.IsWide() == true;
        var git = new WorkTrees().Answer([new GitQuestion(job.Path, EndingsQuestion.Checkout, isWide)])[0];
        var skipReason = job.SkipReason ?? GitStage.SkipReason(git, options.TakesGeneratedFilesOf(job.RuleSet?.Settings));

        output.WriteLine(Prose.Printable($"{Paths.Relative(folder, job.Path)}: {(skipReason is null ? Verdict(outcome) : "Skipped: " + skipReason)}."));
        WriteBlock("Findings", outcome.Diagnostics.Select(diagnostic => TextFormat.Line(diagnostic, folder)));
        WriteBlock("Rules", skipReason is null ? Rules(job) : []);
        WriteBlock("Settings", Settings(job.Path, folder, parsed.GetValue(_all)));
        WriteBlock("Detected", text is null ? [whyNot] : Detected(job, text, git));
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

    private static string Verdict(Outcome outcome) =>
        (outcome.ExitCode == ExitCode.Success ? "Passes" : "Fails")
        + (outcome.Run.Jobs[0].Findings is { Count: > 0 } findings ? ", with " + string.Join(", ", findings.Select(finding => finding.Rule.Code)) : "")
        + (outcome.HeldBack > 0 ? "; the baseline holds back " + Prose.Count(outcome.HeldBack, "finding") : "");

    // A real .editorconfig has hundreds of keys for other tools.
    private static IEnumerable<string> Settings(string path, string folder, bool showsAll)
    {
        var pairs = new ConfigTree().SectionsOf(path).SelectMany(section => section.Pairs).ToList();
        var byKey = pairs.ToLookup(pair => pair.Key);
        var byOwner = CoreProperties.Resolve(pairs).ToLookup(pair => Keys.IsOurs(pair.Key));
        foreach (var (key, value) in byOwner[true].Concat(showsAll ? byOwner[false] : []))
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

        if (!showsAll && byOwner.Contains(false))
        {
            yield return $"{Prose.Count(byOwner[false].Count(), "key")} for other tools, which --all lists";
        }

        string Describe(string text, Pair pair) => $"{text,-44}  {Paths.Relative(folder, pair.Section.File.Path)}:{pair.Line} [{pair.Section.Name}]";
    }

    private static IEnumerable<string> Rules(FileJob job) =>
        job.RuleSet!.Rules.Select(active => $"{active.Rule.Code} {Outcome.Name(active.Severity),-10} {active.Rule.Title}"
            + (job.Rules.Exists(own => own.Rule == active.Rule) ? "" : " (excused by Git or the baseline)"));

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

    private static List<string> Detected(FileJob job, TextFile text, GitAnswer git)
    {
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
