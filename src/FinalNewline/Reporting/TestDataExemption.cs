using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Running;
using FinalNewline.Settings;

namespace FinalNewline.Reporting;

/// <summary>Advises one section that exempts the test data in which findings are left.</summary>
internal static class TestDataExemption
{
    private const int MostPatterns = 5;

    /// <summary>Returns null where there are no such findings.</summary>
    public static string? For(RunResult run)
    {
        var files = Array.FindAll(run.Files, file => file.TestDataFolder is not null && ConfigOf(file) is not null);
        var folders = files.GroupBy(FolderOf).OrderByDescending(folder => folder.Count()).ToList();
        if (folders.Count == 0)
        {
            return null;
        }

        // One section can reach only what lies below its own file.
        var config = ConfigOf(folders[0].First())!;
        var reached = folders.Select(folder => folder.Where(file => Paths.IsIn(file.Path, config.Folder)).ToList())
            .Where(folder => folder.Count > 0)
            .Take(MostPatterns)
            .ToList();
        var findings = reached.SelectMany(folder => folder).Sum(file => file.Findings.Count);
        var name = Choice(reached.ConvertAll(folder => PatternFor(folder, config, run)));
        return $"Test data has {Prose.Count(findings, "finding")}, which a safe fix leaves alone. To keep that data as it is, "
            + $"end {Paths.Relative(run.Options.UserFolder, config.Path)} with '[/{name}]' and '{Keys.Skip} = true'.";
    }

    private static ConfigFile? ConfigOf(FileResult file) => file.Findings.Find(finding => finding.Origin is not null)?.Origin!.Section.File;

    private static bool IsCode(FileResult file) => !file.IsSkipped && file.TestDataFolder is null && TestCode.Includes(file.Path);

    private static string FolderOf(FileResult file) => file.TestDataFolder!;

    private static string Choice(List<string> choices) => choices.Count == 1 ? choices[0] : $"{{{string.Join(",", choices)}}}";

    // The pattern takes a whole folder if it can, and never the code of the tests.
    private static string PatternFor(List<FileResult> files, ConfigFile config, RunResult run)
    {
        var common = Paths.CommonFolder(files.ConvertAll(file => file.Path));
        foreach (var folder in (string[])[FolderOf(files[0]), common])
        {
            var holdsCode = Array.Exists(run.Files, file => IsCode(file) && Paths.IsIn(file.Path, folder));
            if (!holdsCode && Paths.IsIn(folder, config.Folder) && !Paths.IsIn(run.Options.BaseFolder, folder))
            {
                return Prefix(folder) + "**";
            }
        }

        return Prefix(common) + "**/" + Choice([.. files.Select(file => TypeOf(file.Path)).Distinct()]);

        string Prefix(string folder) => Glob.Escape(Paths.Relative(config.Folder, Paths.WithSeparator(folder)));
    }

    private static string TypeOf(string path) =>
        Path.HasExtension(path) ? "*" + Glob.Escape(Path.GetExtension(path)) : Glob.Escape(Path.GetFileName(path));
}
