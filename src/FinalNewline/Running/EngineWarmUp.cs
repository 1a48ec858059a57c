using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using FinalNewline.Analysis;
using FinalNewline.EditorConfig;
using FinalNewline.Planning;
using FinalNewline.Rules;
using FinalNewline.Skipping;
using FinalNewline.Text;

namespace FinalNewline.Running;

/// <summary>
/// In a new process, most of the time of a check is spent in the JIT compiler. While one core finds the files and reads their
/// settings, another core checks a made-up text, so that the later stages are already compiled when the real files reach them.
/// </summary>
internal static class EngineWarmUp
{
    private const BindingFlags AllMethods =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static int s_startCount;

    /// <summary>Starts the warm-up, once in a process. It touches no file. <paramref name="more"/> runs after it.</summary>
    public static void Start(Action more)
    {
        if (Environment.ProcessorCount == 1 || Interlocked.Increment(ref s_startCount) > 1)
        {
            return;
        }

        var thread = new Thread(() =>
        {
            InspectCleanText();
            more();
        });
        thread.IsBackground = true;
        thread.Start();
    }

    /// <summary>Compiles the methods of types that a made-up check cannot reach, because they use the disk, Git or the log.</summary>
    public static void Compile(params Type[] types)
    {
        foreach (var type in types)
        {
            foreach (var method in type.GetMethods(AllMethods))
            {
                if (!method.ContainsGenericParameters && !method.IsAbstract)
                {
                    RuntimeHelpers.PrepareMethod(method.MethodHandle);
                }
            }
        }
    }

    // This needs no .editorconfig, so it does not wait for the same code as the real run.
    private static void InspectCleanText()
    {
        var folder = Path.GetTempPath();
        var path = Path.Combine(folder, "A.cs");
        var section = new ConfigFile(path).Preamble;
        var pairs = new List<Pair>
        {
            new(section, 1, "insert_final_newline", "true"),
            new(section, 2, "trim_trailing_whitespace", "true"),
            new(section, 3, "charset", "utf-8"),
            new(section, 4, "indent_style", "space"),
            new(section, 5, "end_of_line", "lf"),
        };
        var ruleSet = new RuleSet(pairs, new RunOptions(folder), null);
        var bytes = Encoding.UTF8.GetBytes("// a\n");
        var document = new Document(path, new TextFile(bytes, bytes.Length), ruleSet.Settings);
        SkipByContent.Of(document, includesGenerated: false);
        Inspection.Run(document, ruleSet.Rules, Detail.None);
    }
}
