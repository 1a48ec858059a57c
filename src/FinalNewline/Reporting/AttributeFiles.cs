using FinalNewline.Git;

namespace FinalNewline.Reporting;

/// <summary>Searches the <c>.gitattributes</c> files of one work tree for the lines that prescribe an ending.</summary>
internal sealed class AttributeFiles(string top)
{
    private readonly Dictionary<string, List<AttributeLine>> _linesByFolder = [];

    /// <summary>Returns the line with the highest precedence that gives the file this ending, or null.</summary>
    public AttributeLine? LineThatGives(string path, LineEnding ending)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = folder == top ? null : Path.GetDirectoryName(folder))
        {
            if (_linesByFolder.GetOrAdd(folder, AttributeLine.AboutEndingsIn).Find(line => line.Gives(path, ending)) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
