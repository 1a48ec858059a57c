using System.Runtime.CompilerServices;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Running;
using FinalNewline.Tool.Commands;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool;

/// <summary>
/// Most of the portable tool's time is the JIT's. While one core finds the files and reads their settings, another has the later
/// stages compiled by checking a made-up file. Without this, a check of one file and one of jellyfin both took a tenth longer.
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
    }}
