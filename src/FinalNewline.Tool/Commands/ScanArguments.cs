using FinalNewline.Running;
using FinalNewline.Tool.Input;

namespace FinalNewline.Tool.Commands;

/// <summary>What the user typed to choose the files and the rules. An advised command repeats it.</summary>
internal sealed class ScanArguments
{
    public string[] Paths = ["."];
    public string[] Excludes = [];
    public string[] RuleFiles = [];
    public bool IsStaged;
    public string? Since;
    public bool IsNewOnly;
    public bool IgnoresBaseline;

    /// <summary>The options of a run with these rules, from the current folder.</summary>
    public RunOptions ToRunOptions(RunMode mode)
    {
        var options = new RunOptions(Environment.CurrentDirectory) { Mode = mode, UsesBaseline = !IgnoresBaseline };
        if (RuleFiles.Length > 0)
        {
            options.LoadRules(RuleFiles.Select(PathArguments.Full));
        }

        return options;
    }
}
