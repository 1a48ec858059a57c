using System.CommandLine;
using FinalNewline.Detection;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Languages;
using FinalNewline.Planning;
using FinalNewline.Reporting;
using FinalNewline.Results;
using FinalNewline.Running;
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
        : base("explain",
        "Say whether a file passes or is skipped and why, where each of its settings comes from, and what it looks like now.")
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
            output.WriteLine(
                RulePages.Of(argument) ?? throw new UsageException($"There is no code {argument}. The rules start at FNL001."));
            return ExitCode.Success;
        }

        var folder = Environment.CurrentDirectory;
        var options = new RunOptions(folder) { Mode = RunMode.Describe };
        var flags = _rules.ApplyTo(options, parsed);
        var outcome = Outcome.Of(CheckRun.Execute([new FileRequest(PathArguments.ExistingFile(argument))], options), [], flags);
        var file = outcome.Run.Files[0];
        var skip = file.IsSkipped || file.Plan.Rules.Count > 0 ? file.Skip : Skip.NoRule;
        var verdict = skip == Skip.None ? Verdict(outcome) : "Skipped: " + SkipReasons.Of(skip);
        var text = Read(file, out var whyNot);

        output.WriteLine(Prose.Printable($"{Paths.Relative(folder, file.Path)}: {verdict}."));
        WriteBlock("Findings", outcome.Diagnostics.Select(diagnostic => TextFormat.Line(diagnostic, folder)));
        WriteBlock("Rules", skip == Skip.None ? Rules(file) : []);
        WriteBlock("Settings", Settings(file.Path, folder, parsed.GetValue(_all)));
        WriteBlock("Detected", text is null ? [whyNot] : Detected(file, text));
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
        + (outcome.Run.Files[0].Findings is { Count: > 0 } findings
        ? ", with " + string.Join(", ", findings.Select(finding => finding.Rule.Code))
        : "")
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

        string Describe(string text,
            Pair pair) => $"{text,-44}  {Paths.Relative(folder, pair.Section.File.Path)}:{pair.Line} [{pair.Section.Name}]";
    }

    private static IEnumerable<string> Rules(FileResult file) =>
        file.Plan.RuleSet!.Rules.Select(active => $"{active.Rule.Code} {Outcome.Name(active.Severity),-10} {active.Rule.Title}"
            + (file.Rules.Exists(own => own.Rule == active.Rule && (own.Allowance is null
            || file.Findings.Exists(found => found.Rule == own.Rule))) ? "" : " (excused by Git or the baseline)"));

    private static TextFile? Read(FileResult file, out string whyNot)
    {
        try
        {
            whyNot = "not text";
            return UnixFile.IsSpecial(file.Path)
                ? null
                : new FileReader().ReadText(file.Path, file.Plan.RuleSet?.Settings.ExpectsUtf16 == true);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is LimitException)
        {
            whyNot = $"nothing: {FileErrors.Cause(error)}";
            return null;
        }
    }

    private static List<string> Detected(FileResult file, TextFile text)
    {
        var endings = new[] { LineEnding.Lf, LineEnding.CrLf, LineEnding.Cr }
            .Where(ending => text.Survey.Count(ending) > 0)
            .Select(ending => $"{ending.Name()} on {Prose.Count(text.Survey.Count(ending), "line")}");
        var gitEnding = file.Git!.CheckoutEnding(text.Encoding.IsWide());
        var checkout = gitEnding == LineEnding.None ? "" : $"; Git checks it out with {gitEnding.Name()}";
        var language = Catalog.Of(file.Path, text, file.Plan.RuleSet?.Settings ?? new FileSettings([]), out var reason);
        return
        [
            $"language       {language.Name}, {reason}",
            "encoding       " + (text.IsLegacy
                ? "not UTF-8, probably a legacy code page"
                : text.Encoding.Name() + (text.IsAscii ? " (only ASCII)" : "")),
            "line endings   " + string.Join(", ", endings.DefaultIfEmpty("none")) + checkout,
            "final newline  " + (text.EndsInLineEnding ? "yes" : "no"),
            "indentation    " + IndentDetector.Detect(text, language),
        ];
    }
}
