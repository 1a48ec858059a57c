using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.EditorConfig;

internal sealed class ConfigFile
{
    public const string StandardName = ".editorconfig";

    public readonly string Path;

    /// <summary>With its closing separator.</summary>
    public readonly string Folder;

    public readonly Section Preamble;
    public readonly List<Section> Sections = [];
    public readonly List<Diagnostic> Problems = [];

    public bool IsRoot;

    /// <summary>
    /// Why it could not be read at all, if so. It may hold exceptions to the rules above it, so no file below it is checked.
    /// </summary>
    public Diagnostic? Unusable;

    public ConfigFile(string path)
    {
        Path = path;
        Folder = Paths.WithSeparator(Paths.FolderOf(path));
        Preamble = new Section(this, "", 0, null);
    }

    public void Warn(string code, int line, string message) =>
        Problems.Add(new Diagnostic(code, Path, message, new Position(line, 1)));

    public void Reject(string code, string cause)
    {
        Unusable = new Diagnostic(code, Path, cause + ".");
        Problems.Add(new Diagnostic(code, Path, cause + ", so its settings are unknown and no file below it is checked."));
    }
}
