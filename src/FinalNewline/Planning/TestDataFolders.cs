using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Languages;

namespace FinalNewline.Planning;

/// <summary>
/// Finds the files whose bytes a test may compare. The names of the folders above the project and its work tree say nothing about them.
/// </summary>
internal sealed class TestDataFolders(string baseFolder)
{
    private readonly Dictionary<string, Hazard?> _hazards = new(StringComparer.Ordinal);

    public Hazard? HazardIn(string? folder)
    {
        if (folder is null)
        {
            return null;
        }

        if (!_hazards.TryGetValue(folder, out var hazard))
        {
            var name = Path.GetFileName(folder);
            hazard = IsForTests(name.ToLowerInvariant()) && IsWithin(folder)
                ? new Hazard($"the file is in the folder {name}, so a test may compare its bytes")
                : HazardIn(Path.GetDirectoryName(folder));
            if (hazard is not null && WorkTrees.IsTopOfAnother(folder, baseFolder))
            {
                hazard = null;
            }

            _hazards[folder] = hazard;
        }

        return hazard;
    }

    private static bool IsForTests(string name) =>
        name is "testdata" or "test data" or "test-data" or "test_data" or "baselines" or "__snapshots__" or "__fixtures__";

    private bool IsWithin(string folder) =>
        !Paths.IsIn(baseFolder, folder) || (WorkTrees.TopOf(baseFolder) is { } top && top != folder && Paths.IsIn(folder, top));
}
