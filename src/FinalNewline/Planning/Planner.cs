using FinalNewline.EditorConfig;
using FinalNewline.Settings;

namespace FinalNewline.Checking;

/// <summary>Gives a file its rules, or a reason to be skipped, without opening it.</summary>
internal sealed class Planner(RunOptions options)
{
    private readonly RuleSets _ruleSets = new(options);
    private readonly SkippedFolders _folders = new(options.BaseFolder, options.ForeignRoots);
    private readonly TestDataFolders _testData = new(options.BaseFolder);

    public void Plan(FileJob job)
    {
        job.SkipReason ??= SkipReason(job);
        job.FolderHazard = job.SkipReason is null ? _testData.HazardIn(Path.GetDirectoryName(job.Path)) : null;
    }

    public ConfigTree Configs => _ruleSets.Configs;

    /// <summary>The configuration that was read, without that of third-party code: its mistakes are not the user's to mend.</summary>
    public List<ConfigFile> OwnConfigs() => _ruleSets.Configs.Loaded.FindAll(config => _folders.Of(Path.GetDirectoryName(config.Path)).Generated is null);

    private string? SkipReason(FileJob job)
    {
        var folder = Path.GetDirectoryName(job.Path) ?? job.Path;
        var name = Path.GetFileName(job.Path).ToLowerInvariant();
        var verdict = _folders.Of(folder);
        if ((verdict.Always ?? SkippedNames.Always(name)) is { } always)
        {
            return always;
        }

        job.RuleSet = _ruleSets.For(job.Path, folder);
        if (job.RuleSet is null)
        {
            return "an .editorconfig above it could not be read";
        }

        if (job.RuleSet.Settings.Is(Keys.Skip, "true"))
        {
            return Keys.Skip + " = true";
        }

        return options.TakesGeneratedFilesOf(job.RuleSet.Settings) ? null
            : job.RuleSet.Settings.Is(Keys.GeneratedCode, "true") ? "generated_code = true"
            : job.IsGenerated ? "generated, by its AutoGen metadata" : verdict.Generated ?? SkippedNames.Generated(name);
    }
}
