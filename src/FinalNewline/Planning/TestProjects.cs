using System.Text.RegularExpressions;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Skipping;

namespace FinalNewline.Planning;

/// <summary>Knows a test project by its project file, whatever its folder is named.</summary>
internal sealed class TestProjects(string baseFolder)
{
    // The long number is the type that Visual Studio gives a test project of the old kind.
    private const string Signs =
        @"(?i)<IsTestProject>\s*true|Sdk\s*(Name\s*)?=\s*.MSTest\.Sdk|3AC096D0-A1C2-E12C-1390-A8335801FDAB"
        + @"|Include\s*=\s*.(Microsoft\.NET\.Test\.Sdk|Microsoft\.Testing\.Platform|MSTest|xunit|NUnit|TUnit|Expecto)\b";

    private readonly Dictionary<string, TestDataHazard?> _byFolder = new(StringComparer.Ordinal);

    /// <summary>The nearest project at or above the folder decides. Returns null if that is no test project, or there is none.</summary>
    public TestDataHazard? HazardOf(string folder) => _byFolder.GetOrAdd(folder, Find);

    private static bool IsForTests(string project)
    {
        var withoutComments = Regex.Replace(FileReader.TextOrEmpty(project), @"(?s)<!--.*?(-->|\z)", "");
        return Regex.IsMatch(withoutComments, Signs);
    }

    private TestDataHazard? Find(string folder)
    {
        var projects = SkipByFolder.ProjectsIn(folder);
        if (projects.Length > 0)
        {
            return Array.Exists(projects, IsForTests) ? new TestDataHazard(folder) : null;
        }

        // What lies above the work tree, or without one above the base folder, is not the team's.
        var isOutermost = WorkTrees.IsTop(folder) || (Paths.IsIn(baseFolder, folder) && WorkTrees.TopOf(folder) is null);
        return !isOutermost && Path.GetDirectoryName(folder) is { } parent ? HazardOf(parent) : null;
    }
}
