using System.Runtime.CompilerServices;
using FinalNewline.Analysis;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Rules;
using FinalNewline.Running;
using FinalNewline.Skipping;
using FinalNewline.Text;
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
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true }.Start();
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
        InspectCleanText(path, options);
        var faulty = new MemorySource("// \u00e9\n\t'a' + $\"{b}\" "u8.ToArray());
        var run = CheckRun.Execute([new FileRequest(path, faulty)], options);
        new TextFormat(isTerminal: false).Print(Outcome.Of(run, [], new ToolHints(new ScanArguments())), Stream.Null);
    }

    // This needs no .editorconfig, so it does not wait for the same code as the real run.
    private static void InspectCleanText(string path, RunOptions options)
    {
        var section = new ConfigFile(path).Preamble;
        var pairs = new List<Pair>
        {
            new(section, 1, "insert_final_newline", "true"),
            new(section, 2, "trim_trailing_whitespace", "true"),
            new(section, 3, "charset", "utf-8"),
            new(section, 4, "indent_style", "space"),
            new(section, 5, "end_of_line", "lf"),
        };
        var ruleSet = new RuleSet(pairs, options, null);
        var bytes = "// a\n"u8.ToArray();
        var document = new Document(path, new TextFile(bytes, bytes.Length), ruleSet.Settings);
        SkipByContent.Of(document, includesGenerated: false);
        Inspection.Run(document, ruleSet.Rules, Detail.None);
    }
}
