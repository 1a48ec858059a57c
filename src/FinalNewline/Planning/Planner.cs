using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Settings;
using FinalNewline.Skipping;

namespace FinalNewline.Planning;

/// <summary>Gives a file its rules, or a reason to be skipped, without opening it.</summary>
internal sealed class Planner
{
    public readonly RepositoryRoot Root;

    private readonly PlanOptions _options;
    private readonly RuleSets _ruleSets;
    private readonly SkipByFolder _folders;
    private FilePlan? _latest;

    public Planner(PlanOptions options)
    {
        _options = options;
        _ruleSets = new RuleSets(options);
        Root = RepositoryRoot.Find(options.BaseFolder, _ruleSets.Configs);

        // A project may write its output to a folder above itself. Its own files are still checked.
        _folders = new SkipByFolder(Root, options.ForeignRoots.FindAll(folder => !Paths.IsIn(options.BaseFolder, folder)));
    }

    public ConfigTree Configs => _ruleSets.Configs;

    /// <summary>
    /// Returns the configuration files that were read, with their problems. Call it once, after the last file.
    /// The configuration of third-party code is left out, because the user cannot correct it.
    /// </summary>
    public List<ConfigFile> Finish()
    {
        _ruleSets.ReportSuspectSections();
        return Configs.Loaded.FindAll(config => !IsThirdParty(config));
    }

    public FilePlan Plan(FileRequest request)
    {
        if (request.Skip != Skip.None)
        {
            return Shared(request.Skip);
        }

        if (Paths.Comparer.Equals(request.Path, _options.ReportFile))
        {
            return Shared(Skip.OwnReport);
        }

        var folder = Paths.FolderOf(request.Path);
        var name = Path.GetFileName(request.Path);
        var folderSkips = _folders.Of(folder);
        var isWantedOutput = folderSkips.Always == Skip.BinOrObj && _options.IncludesGenerated;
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
        if (skip == Skip.None && !_options.IncludesGeneratedFilesOf(ruleSet.Settings))
        {
            skip = SkipAsGenerated(request, ruleSet.Settings, folderSkips, name);
        }

        return isWantedOutput ? new FilePlan(skip, ruleSet) { IsWantedOutput = true } : Shared(skip, ruleSet);
    }

    private static Skip SkipAsGenerated(FileRequest request, FileSettings settings, FolderSkips folderSkips, string name)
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

        skip = folderSkips.AsGeneratedFor(name);
        return skip == Skip.None ? SkipByName.AsGenerated(name) : skip;
    }

    private bool IsThirdParty(ConfigFile config)
    {
        var folder = Path.GetDirectoryName(config.Path);
        return _folders.Of(folder).AsGenerated != Skip.None
            || (config.Problems.Count > 0 && new SkipByNeighbour(Root, new FolderContents()).IsInPackage(folder));
    }

    // The files come sorted by path, so most have the same plan as the one before.
    private FilePlan Shared(Skip skip, RuleSet? ruleSet = null)
    {
        if (_latest is null || _latest.Skip != skip || _latest.RuleSet != ruleSet)
        {
            _latest = new FilePlan(skip, ruleSet);
        }

        return _latest;
    }
}
