using FinalNewline.Files;

namespace FinalNewline.Skipping;

/// <summary>
/// The files that a tool has put beside another file which gives it away, such as all that lies beside a published <c>App.deps.json</c>.
/// That other file is looked for among the files of the run, since listing every folder would slow every run down.
/// </summary>
internal sealed class SkipByNeighbour
{
    private const string Dependencies = ".deps.json";

    private readonly List<Predicate<string>> _claims = [];

    public SkipByNeighbour(List<string> paths)
    {
        foreach (var path in paths)
        {
            if (path.EndsWith(".json", StringComparison.Ordinal) || path.EndsWith(".svg", StringComparison.Ordinal))
            {
                AddClaimsOf(path, paths);
            }
        }
    }

    public bool Has(string path)
    {
        foreach (var claim in _claims)
        {
            if (claim(path))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HoldsProject(string folder, List<string> paths) =>
        SkipByFolder.HoldsProject(folder)
        || paths.Exists(path => path.EndsWith("proj", StringComparison.Ordinal) && Paths.IsIn(path, folder));

    private void AddClaimsOf(string file, List<string> paths)
    {
        var folder = Path.GetDirectoryName(file);
        var name = Path.GetFileName(file);
        if (name == "libman.json")
        {
            _claims.AddRange(LibraryManager.ClaimsOf(file));
        }
        else if (name == "kiota-lock.json")
        {
            // Kiota's other languages get a header, and a team's own partial classes lie among those files.
            _claims.Add(path => path.EndsWith(".py", StringComparison.Ordinal) && Paths.IsIn(path, folder));
        }
        else if (IsInOutputFolder(file, name) && !HoldsProject(folder, paths))
        {
            _claims.Add(path => Paths.IsIn(path, folder));
        }
    }

    // "dotnet publish" writes the first of these files, and ReportGenerator the second.
    private static bool IsInOutputFolder(string file, string name)
    {
        if (name.EndsWith(Dependencies, StringComparison.Ordinal))
        {
            return Watch.FileExists(file.Substring(0, file.Length - Dependencies.Length) + ".dll");
        }

        return name == "icon_up-dir_active.svg";
    }
}
