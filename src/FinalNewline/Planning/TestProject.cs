using System.Text.RegularExpressions;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Skipping;

namespace FinalNewline.Planning;

/// <summary>A project whose file shows that it is for tests, whatever its folder is named.</summary>
internal sealed class TestProject
{
    // The GUID is the project type that Visual Studio gives a test project without an SDK.
    private const string Signs =
        @"(?i)<IsTestProject>\s*true|Sdk\s*(Name\s*)?=\s*.MSTest\.Sdk|3AC096D0-A1C2-E12C-1390-A8335801FDAB"
        + @"|Include\s*=\s*.(Microsoft\.NET\.Test\.Sdk|Microsoft\.Testing\.Platform|MSTest|xunit|NUnit|TUnit|Expecto)\b";

    // This matches an item without a condition. A condition usually selects the sources for one platform.
    private const string CompileRemove = @"<Compile\s+Remove\s*=\s*""([^""]+)""\s*/>";

    private const int LongestPattern = Limits.SectionNameLength / 4;

    private readonly string _folder;
    private readonly List<Glob> _removed;

    private TestProject(string path, string text)
    {
        _folder = Paths.WithSeparator(Path.GetDirectoryName(path)!);
        _removed =
        [
            .. from item in Regex.Matches(text, CompileRemove).Cast<Match>()
               from pattern in item.Groups[1].Value.Split(';')
               where pattern.Length < LongestPattern
               select new Glob("/" + pattern.Trim().Replace('\\', '/').Replace("{", "\\{")),
        ];
    }

    /// <summary>Takes the project files of one folder. Returns null if none of them is for tests.</summary>
    public static TestProject? Among(List<string> paths)
    {
        foreach (var path in paths)
        {
            var withoutComments = Regex.Replace(FileReader.TextOrEmpty(path), @"(?s)<!--.*?(-->|\z)", "");
            if (Regex.IsMatch(withoutComments, Signs))
            {
                // Where several projects share a folder, each removes the sources of the others.
                return new TestProject(path, paths.Count == 1 ? withoutComments : "");
            }
        }

        return null;
    }

    /// <summary>A source file that the tests do not compile is their input, such as the expected output of a generator.</summary>
    public bool ExcludesFromCompilation(string path) =>
        FileTypes.IsDotNetSource(path) && _removed.Exists(glob => glob.Matches(path, _folder.Length));
}
