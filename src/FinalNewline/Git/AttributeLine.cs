using FinalNewline.EditorConfig;
using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>
/// A line of a <c>.gitattributes</c> file. Git does not report where an attribute comes from, so messages search for the line.
/// </summary>
internal sealed class AttributeLine(string path, int number, string text, string pattern)
{
    public const string FileName = ".gitattributes";

    public readonly string Path = path;
    public readonly int Number = number;
    public readonly string Text = text;

    private Glob? _glob;

    public string Folder => Paths.FolderOf(Path);

    public bool IsForAllFiles => pattern is "*" or "**";

    public string AsGlob => ToGlob(pattern);

    /// <summary>Git's patterns are those of EditorConfig without the braces.</summary>
    public static string ToGlob(string pattern) => pattern.Replace("{", "\\{").Replace("[[:space:]]", " ");

    /// <summary>
    /// Returns the lines in a folder that prescribe an ending. The last line comes first, because it has the highest precedence.
    /// </summary>
    public static List<AttributeLine> AboutEndingsIn(string folder)
    {
        var path = System.IO.Path.Combine(folder, FileName);
        var lines = new List<AttributeLine>();
        var number = 0;
        foreach (var line in InputTracker.FileExists(path) ? FileReader.TextOrEmpty(path).Split('\n') : [])
        {
            number++;
            var words = line.Split([' ', '\t', '\r'], StringSplitOptions.RemoveEmptyEntries);
            var setsEnding = Array.FindLastIndex(words, word => word is "eol=lf" or "eol=crlf" or "crlf=input") > 0;
            if (setsEnding && words[0][0] is not ('#' or '[') && words[0].Length < Limits.SectionNameLength / 2)
            {
                lines.Insert(0, new AttributeLine(path, number, string.Join(" ", words), words[0]));
            }
        }

        return lines;
    }

    public bool Gives(string file, LineEnding ending) =>
        Text.Contains("eol=crlf") == (ending == LineEnding.CrLf)
            && (_glob ??= new Glob(AsGlob)).Matches(file, Paths.WithSeparator(Folder).Length);
}
