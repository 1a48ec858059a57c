using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Skipping;

namespace FinalNewline.Baseline;

/// <summary>Which entries a run may speak for. Those of other files and other rules stay as they are.</summary>
/// <param name="files">The run's results.</param>
/// <param name="places">Where their baselines are.</param>
/// <param name="options">The run's options, which tell the rules that it knew.</param>
/// <param name="folders">The folders in which the entries of deleted files go.</param>
/// <param name="coversSkipped">False for a project, which may skip a file that the tool checks.</param>
internal sealed class BaselineScope(
    FileResult[] files, BaselinePlaces places, PlanOptions options, IReadOnlyList<string> folders, bool coversSkipped)
{
    public readonly FileResult[] Files = files;
    public readonly BaselinePlaces Places = places;
    public readonly IReadOnlyList<string> Folders = folders;

    private HashSet<string>? _codes;

    /// <summary>The files that were looked at, by the path of their baseline. A baseline may have none left.</summary>
    public Dictionary<string, List<FileResult>> ByBaseline()
    {
        var groups = Places.Group(Array.FindAll(Files, WasChecked));
        foreach (var folder in Folders)
        {
            if (Places.InFolder(folder) is { } place && InputTracker.FileExists(place))
            {
                groups.GetOrAdd(place, _ => []);
            }
        }

        return groups;
    }

    /// <summary>A quick test for the many repositories without a baseline. Finding each file's baseline looks into every folder.</summary>
    public bool MayHaveBaseline() =>
        Array.Exists(Files, file => file.Skip == Skip.Baseline || !file.Request.IsListedByGit)
        || Places.IsBesideAnyConfig()
        || Folders.Any(folder => Places.InFolder(folder) is { } place && InputTracker.FileExists(place));

    public bool Covers(string code)
    {
        _codes ??= [.. options.AllRules.Select(rule => rule.Code).Where(known => !options.NoWarn.Silences(known))];
        return _codes.Contains(code);
    }

    public bool WasChecked(FileResult file) =>
        file.Problem is null && file.Plan.RuleSet is not null && (file.Skip is Skip.None or Skip.Missing || coversSkipped);
}
