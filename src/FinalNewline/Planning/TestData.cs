using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Languages;
using FinalNewline.Skipping;

namespace FinalNewline.Planning;

/// <summary>
/// Finds the files whose bytes a test may compare. The names of the folders above the project and its work tree say nothing about them.
/// </summary>
internal sealed class TestData(string baseFolder)
{
    private static readonly Hazard Expected = new("the file's name says that a test compares its bytes");
    private static readonly Folder Ordinary = new(Reach.None, null);

    private readonly Dictionary<string, Folder> _folders = new(StringComparer.Ordinal);
    private readonly TestProjects _projects = new(baseFolder);

    /// <summary>Which files of a folder are test data. Each takes in the ones before it.</summary>
    private enum Reach
    {
        None,
        PlainText,
        AllButSource,
        All,
    }

    public Hazard? HazardOf(string folder, string fileName)
    {
        var extension = Path.GetExtension(fileName).ToLowerInvariant();
        var known = Of(folder);
        var isData = known.Reach switch
        {
            Reach.None => false,
            Reach.All => true,
            _ when SkipByName.IsDotNetSource(extension) => false,
            Reach.AllButSource => true,
            _ => IsPlainText(fileName, extension),
        };
        if (isData)
        {
            return known.Hazard;
        }

        // Only plain text can be test data by its project, so no other file has the folders searched for one.
        if (!SkipByName.IsDotNetSource(extension) && IsPlainText(fileName, extension) && _projects.HazardOf(folder) is { } hazard)
        {
            return hazard;
        }

        var inner = Path.GetExtension(Path.GetFileNameWithoutExtension(fileName));
        return IsExpectedOutput(extension) || IsExpectedOutput(inner) ? Expected : null;
    }

    private static bool IsExpectedOutput(string extension) =>
        extension is ".golden" or ".gold" or ".expected" or ".actual" or ".bsl" or ".stdout" or ".stderr";

    // A name that starts with a dot is some tool's settings.
    private static bool IsPlainText(string fileName, string extension) =>
        extension is ".txt" or ".text" or ".log"
        || (!fileName.StartsWith(".", StringComparison.Ordinal) && !Catalog.OfName(fileName).IsKnown);

    private static Reach ReachOf(string name, string parentName) => name.ToLowerInvariant() switch
    {
        "testdata" or "test data" or "test-data" or "test_data" or "baselines" or "__snapshots__" or "__fixtures__" => Reach.All,
        "data" when parentName.ToLowerInvariant() is "test" or "tests" => Reach.All,
        "fixtures" or "testfiles" or "test-files" or "test_files" or "testassets" or "testresources" or "testinputs" or "goldens" =>
            Reach.AllButSource,
        _ => IsForTests(name) ? Reach.PlainText : Reach.None,
    };

    // As in tests, App.Tests, App.UnitTests.Core and e2e-tests.
    private static bool IsForTests(string name)
    {
        foreach (var part in name.Split('.'))
        {
            var word = part.TrimEnd('s');
            if (word == "test" || word.EndsWith("Test", StringComparison.Ordinal) || part.EndsWith("-tests", StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private Folder Of(string? folder)
    {
        if (folder is null)
        {
            return Ordinary;
        }

        if (!_folders.TryGetValue(folder, out var known))
        {
            known = Find(folder);
            _folders[folder] = known;
        }

        return known;
    }

    private Folder Find(string folder)
    {
        var parent = Path.GetDirectoryName(folder);
        var name = Path.GetFileName(folder);
        var known = Of(parent);
        var reach = ReachOf(name, Path.GetFileName(parent) ?? "");
        if (reach > known.Reach && Counts(folder))
        {
            known = new Folder(reach, new TestDataHazard(folder));
        }

        return known != Ordinary && WorkTrees.IsTopOfAnother(folder, baseFolder) ? Ordinary : known;
    }

    private bool Counts(string folder)
    {
        if (!Paths.IsIn(baseFolder, folder))
        {
            return true;
        }

        if (WorkTrees.TopOf(baseFolder) is { } top && top != folder)
        {
            return Paths.IsIn(folder, top);
        }

        // Without a work tree around it, a test project is known by its own folder.
        return folder == baseFolder && IsForTests(Path.GetFileName(folder)) && SkipByFolder.HoldsProject(folder);
    }

    private sealed class Folder(Reach reach, Hazard? hazard)
    {
        public readonly Reach Reach = reach;
        public readonly Hazard? Hazard = hazard;
    }
}
