using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Languages;
using FinalNewline.Settings;
using FinalNewline.Skipping;

namespace FinalNewline.Planning;

/// <summary>Gives a file its rules, or a reason to be skipped, without opening it.</summary>
internal sealed class Planner(PlanOptions options, List<FileRequest> requests)
{
    private readonly RuleSets _ruleSets = new(options);
    private readonly SkipByFolder _folders = new(options.BaseFolder, options.ForeignRoots);
    private readonly TestData _testData = new(options.BaseFolder);
    private readonly SkipByNeighbour _neighbours = new(requests.ConvertAll(request => request.Path));

    private FilePlan? _latest;

    public ConfigTree Configs => _ruleSets.Configs;

    /// <summary>
    /// Call it once, after the last file. It returns the configuration that was read, with its problems.
    /// That of third-party code is left out, since its mistakes are not the user's to mend.
    /// </summary>
    public List<ConfigFile> Finish()
    {
        _ruleSets.ReportSuspectSections();
        return Configs.Loaded.FindAll(config => _folders.Of(Path.GetDirectoryName(config.Path)).AsGenerated == Skip.None);
    }

    public FilePlan Plan(FileRequest request)
    {
        if (request.Skip != Skip.None)
        {
            return Shared(request.Skip);
        }

        if (Paths.Comparer.Equals(request.Path, options.ReportFile))
        {
            return Shared(Skip.OwnReport);
        }

        var folder = Path.GetDirectoryName(request.Path) ?? request.Path;
        var name = Path.GetFileName(request.Path);
        var folderSkips = _folders.Of(folder);
        var isWantedOutput = folderSkips.Always == Skip.BinOrObj && options.TakesGenerated;
        var skip = folderSkips.Always == Skip.None || isWantedOutput ? SkipByName.Always(name) : folderSkips.Always;
        if (skip != Skip.None)
        {
            return Shared(skip);
        }

        var ruleSet = _ruleSets.For(request.Path, folder);
        if (ruleSet is null)
        {
            return Shared(Skip.UnreadableConfig);
        }

        skip = SkipBySettings.Always(ruleSet.Settings);
        if (skip == Skip.None && !options.TakesGeneratedFilesOf(ruleSet.Settings))
        {
            skip = SkipAsGenerated(request, ruleSet.Settings, folderSkips, name);
        }

        var hazard = skip == Skip.None ? _testData.HazardOf(folder, name) ?? Migrations.HazardOf(name) : null;
        return isWantedOutput ? new FilePlan(skip, ruleSet, hazard) { IsWantedOutput = true } : Shared(skip, ruleSet, hazard);
    }

    private Skip SkipAsGenerated(FileRequest request, FileSettings settings, FolderSkips folderSkips, string name)
    {
        var skip = SkipBySettings.AsGenerated(settings);
        if (skip != Skip.None)
        {
            return skip;
        }

        if (request.IsAutoGen)
        {
            return Skip.AutoGen;
        }

        if (_neighbours.Has(request.Path))
        {
            return Skip.ToolOwned;
        }

        skip = folderSkips.AsGeneratedFor(name);
        return skip == Skip.None ? SkipByName.AsGenerated(name) : skip;
    }

    // The files come sorted by path, so most have the same plan as the one before.
    private FilePlan Shared(Skip skip, RuleSet? ruleSet = null, Hazard? hazard = null)
    {
        if (_latest is null || _latest.Skip != skip || _latest.RuleSet != ruleSet || _latest.Hazard != hazard)
        {
            _latest = new FilePlan(skip, ruleSet, hazard);
        }

        return _latest;
    }
}
