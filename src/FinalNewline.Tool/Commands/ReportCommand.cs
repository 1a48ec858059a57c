using System.CommandLine;
using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.Git;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

/// <summary>What <c>check</c> and <c>fix</c> share: which state of the files to judge, and how to report.</summary>
internal abstract class ReportCommand : ScanCommand
{
    private readonly Option<bool> _staged = new("--staged") { Description = "Take what is staged for the next commit, as Git would check it out." };
    private readonly Option<bool> _noBaseline = new("--no-baseline") { Description = "Also take the findings that the baseline holds back." };

    private readonly Option<string> _since = new("--since")
    {
        Description = "Take the files that differ from the merge base with a branch or commit, untracked ones included.",
        HelpName = "REF",
    };

    private readonly Option<string> _format = new("--format")
    {
        Description = "The report's format (default: text).",
        HelpName = "text|json|sarif|github|gitlab|junit",
    };

    protected ReportCommand(string name, string description)
        : base(name, description)
    {
        Add(_staged);
        Add(_since);
        Add(_noBaseline);
        Add(_format);
    }

    protected ReportFormat ChosenFormat(ParseResult parsed) => parsed.GetValue(_format)?.ToLowerInvariant() switch
    {
        null or "text" => new TextFormat(Terminal.IsOutput),
        "json" => new JsonFormat(),
        "sarif" => new SarifFormat(),
        "github" => new GitHubFormat(),
        "gitlab" => new GitLabFormat(),
        "junit" => new JUnitFormat(),
        var other => throw Misuse($"--format is {Prose.Quote(other)}, which is not valid. Use text, json, sarif, github, gitlab or junit."),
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
        var (paths, finder, since) = (PathsOf(parsed), FinderFor(parsed, options), parsed.GetValue(_since));
        options.IgnoresBaseline = parsed.GetValue(_noBaseline);
        var flags = options.IgnoresBaseline ? " --no-baseline" : "";
        if (parsed.GetValue(_staged))
        {
            return since is null ? ScanStaged(finder.Selection(paths), options, " --staged" + flags) : throw Misuse("--staged does not go with --since.");
        }

        var run = Execute(
            () => since is null ? finder.Add(paths) : ChangedFiles.Since(since, TopOf(options, "--since"), finder.Selection(paths)),
            options);
        return new Outcome(run, finder.Problems, since is null ? flags : $" --since {since}{flags}");
    }

    private static string TopOf(RunOptions options, string option) =>
        WorkTrees.TopOf(options.BaseFolder) ?? throw new UsageException($"{option} needs a Git work tree, and this folder is in none.");

    private static Outcome ScanStaged(Predicate<string> isSelected, RunOptions options, string flags)
    {
        using var staged = new StagedFiles(TopOf(options, "--staged"), isSelected);
        options.Git = new GitSession(indexFile: staged.IndexFile);
        var run = Execute(staged.CheckOut, options);
        var mended = options.Preview is null ? run.Jobs.FindAll(job => job.IsFixed) : [];
        staged.Store(mended);

        // The working copy may hold other edits, so it gets a fix of its own. What is left in it is not about to be committed.
        var working = CheckRun.Execute(mended.ConvertAll(job => new FileJob(job.Path, isNamed: false)), options);
        return new Outcome(run, [.. working.Jobs.Select(job => job.Problem).OfType<Diagnostic>()], flags);
    }
}
