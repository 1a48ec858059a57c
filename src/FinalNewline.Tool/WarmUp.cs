using FinalNewline.Checking;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Tool;

/// <summary>Most of a run is the JIT's time. While one core waits for Git's list, another has the engine compiled by checking a made-up file.</summary>
internal static class WarmUp
{
    public static void Start(string folder)
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => Check(folder)) { IsBackground = true }.Start();
        }
    }

    private static void Check(string folder)
    {
        var job = new FileJob(Path.Combine(folder, "a", "A.cs"));
        var options = new RunOptions(folder);
        new Planner(options).Plan(job);
        if (job.RuleSet is not null)
        {
            var bytes = "// \u00e9\n\t'a' + $\"{b}\" "u8.ToArray();
            var document = new Document(job.Path, new TextFile(bytes, bytes.Length), job.RuleSet.Settings);
            _ = SkippedContent.Reason(document, options);
            _ = new Analysis(document, job.Rules);
        }
    }
}
