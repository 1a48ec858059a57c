using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Running;

namespace FinalNewline.Reporting;

/// <summary>FNL901: no rule applies to any file, and nothing shows that the team wants it that way.</summary>
internal static class NoRulesNotice
{
    /// <summary>Call it only for a run that checked no file.</summary>
    public static Diagnostic? Of(RunResult run, Hints hints)
    {
        var files = Array.FindAll(run.Files, file => file.Plan.RuleSet is not null);
        var ruleSets = files.Select(file => file.Plan.RuleSet!).Distinct().ToList();
        if (ruleSets.Count == 0 || ruleSets.Exists(set => set.EnablesAnyRule) || ruleSets.TrueForAll(set => set.HasExemption))
        {
            return null;
        }

        var paths = files.Select(file => file.Path).Where(path => Path.GetPathRoot(path) == Path.GetPathRoot(files[0].Path)).ToList();
        var commonFolder = Paths.CommonFolder(paths);
        if (HidesOuterConfig(run.ConfigTree.ChainOf(commonFolder)))
        {
            return null;
        }

        var message = "No .editorconfig rule applies to any of the files, so nothing was checked. "
            + "Add the lines '[*]', 'insert_final_newline = true' and 'trim_trailing_whitespace = true' "
            + "to an .editorconfig, or let the .NET tool FinalNewline.Tool add the rules that fit your files: "
            + hints.AddRulesCommand(FolderForRules(commonFolder, run));
        return new Diagnostic(Codes.NothingChecked, null, message);
    }

    // "root = true" below another .editorconfig of the repository is the usual way to exempt a folder from every tool.
    private static bool HidesOuterConfig(ConfigFile[] chain)
    {
        if (chain.Length == 0 || !chain[0].IsRoot)
        {
            return false;
        }

        var folder = Paths.WithoutSeparator(chain[0].Folder);
        var top = WorkTreeFinder.TopOf(folder);
        var outer = new ConfigTree().ChainOf(Path.GetDirectoryName(folder));
        return Array.Exists(outer, config => top is null || Paths.IsIn(config.Path, top));
    }

    // The rules go into the nearest .editorconfig above all the files, or else to the top of their work tree.
    private static string FolderForRules(string commonFolder, RunResult run)
    {
        var top = WorkTreeFinder.TopOf(commonFolder);
        if (run.ConfigTree.ChainOf(commonFolder).LastOrDefault(config => top is null || Paths.IsIn(config.Path, top)) is { } nearest)
        {
            return Paths.WithoutSeparator(nearest.Folder);
        }

        return top ?? (Paths.IsIn(commonFolder, run.Options.BaseFolder) ? run.Options.BaseFolder : commonFolder);
    }
}
