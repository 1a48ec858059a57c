using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Running;

namespace FinalNewline;

/// <summary>The library has no commands of its own, so its messages give the tool's, each for one file.</summary>
internal sealed class LibraryHints(RunOptions options) : Hints
{
    private string Flags => options.AsksGit && !options.UsesBaseline ? " --no-baseline" : "";

    public override bool PutsExemptionInFinding => true;

    public override string FixCommand(string path) => $"finalnewline fix{Flags} {Argument(path)}";

    public override string UnsafeFixCommand(string path) => $"finalnewline fix --unsafe{Flags} {Argument(path)}";

    public override string CheckFolderCommand(string folder) => $"finalnewline check {Argument(folder)}";

    public override string AddRulesCommand(string folder) => $"finalnewline init --add {Argument(folder)}";

    public override string HowToResolveConflict(string baselinePath) =>
        $"To resolve it: finalnewline baseline --prune {Argument(Paths.FolderOf(baselinePath))}";

    private string Argument(string path) => ShellWords.Path(path, options.BaseFolder);
}
