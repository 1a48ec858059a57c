using System.Runtime.CompilerServices;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Running;

namespace FinalNewline.Tool;

/// <summary>
/// Most of a run is the JIT's time. While one core waits for Git's list, another has the engine compiled by checking a made-up file.
/// </summary>
internal static class WarmUp
{
    public static void Start(string folder)
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            new Thread(() => Check(folder)) { IsBackground = true }.Start();
        }
    }

    private static void Check(string folder)
    {
        var text = new MemorySource("// \u00e9\n\t'a' + $\"{b}\" "u8.ToArray());
        var options = new RunOptions(folder) { AsksGit = false, UsesBaseline = false };
        CheckRun.Execute([new FileRequest(Path.Combine(folder, "a", "A.cs"), text)], options);
    }
}
