using System.Runtime.CompilerServices;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Planning;
using FinalNewline.Running;
using FinalNewline.Skipping;
using FinalNewline.Tool.Commands;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool;

/// <summary>
/// Adds the tool's later stages to <see cref="EngineWarmUp"/>: the report, and the questions to Git.
/// Without the warm-up, a check of one file and a check of jellyfin both took a tenth longer.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled)
        {
            EngineWarmUp.Start(Run);
        }
    }

    private static void Run()
    {
        try
        {
            Check(Environment.CurrentDirectory);
            EngineWarmUp.Compile(typeof(GitStage), typeof(WorkTree), typeof(GitIndex), typeof(CheckoutRules), typeof(Attributes));
            EngineWarmUp.Compile(typeof(GitRestrictions), typeof(NeighbourStage), typeof(SkipByNeighbour), typeof(TestData));
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // The real run meets the same problem, and reports it.
        }
    }

    private static void Check(string folder)
    {
        var path = Path.Combine(folder, "a", "A.cs");
        var options = new RunOptions(folder) { AsksGit = false, UsesBaseline = false };
        var faulty = new MemorySource("// \u00e9\n\t'a' + $\"{b}\" "u8.ToArray());
        var run = CheckRun.Execute([new FileRequest(path, faulty)], options);
        new TextFormat(isTerminal: false).Print(Outcome.Of(run, [], new ToolHints(new ScanArguments())), Stream.Null);
    }
}
