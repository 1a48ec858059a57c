namespace FinalNewline.Reporting;

/// <summary>Lines that the user should add to some files. Each line is listed once, after the words that say where it goes.</summary>
internal sealed class AdvisedLines
{
    // Nobody copies more than this correctly from a message that is one line.
    private const int MostLines = 8;

    private readonly List<string> _places = [];
    private readonly Dictionary<string, List<string>> _linesByPlace = [];

    private int _count;

    public bool AreTooMany => _count > MostLines;

    /// <summary>Returns false if that line is already advised for that place.</summary>
    public bool Add(string place, string line)
    {
        var lines = _linesByPlace.GetOrAdd(place, _ => []);
        if (lines.Contains(line))
        {
            return false;
        }

        if (lines.Count == 0)
        {
            _places.Add(place);
        }

        lines.Add(line);
        _count++;
        return true;
    }

    public string AsSentences() => string.Join(" ", _places.Select(place => $"{place} {string.Join(", ", _linesByPlace[place])}."));
}
