using FinalNewline.Files;
using FinalNewline.Reporting;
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

    /// <summary>Could not be read at all. It may hold exceptions to the rules above it, so no file below it is checked.</summary>
    public bool IsUnusable;

    public ConfigFile(string path)
    {
        Path = path;
        Folder = Paths.WithSeparator(System.IO.Path.GetDirectoryName(path));
        Preamble = new Section(this, "", null);
    }

    public void Warn(string code, int line, string message) => Problems.Add(new Diagnostic(code, Severity.Warning, Path, new Position(line, 1), message));

    public void Reject(string code, Severity severity, string cause)
    {
        IsUnusable = true;
        Problems.Add(new Diagnostic(code, severity, Path, default, cause + ", so none of its settings are known and no file below it is checked."));
    }
}
