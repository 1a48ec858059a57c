using FinalNewline.Diagnostics;

namespace FinalNewline.Reporting;

/// <summary>Lines that the user should add to some files, each under the words that say where, and each once.</summary>
internal sealed class AdvisedLines
{
    // A message is one line, and must stay readable however many folders have their own rules.
    private const int MostLines = 12;

    private readonly List<string> _places = [];
    private readonly Dictionary<string, List<string>> _linesByPlace = [];
    private readonly HashSet<string> _added = [];

    public bool IsEmpty => _places.Count == 0;

    /// <summary>Returns false if that line is advised there already.</summary>
    public bool Add(string place, string line)
    {
        if (!_added.Add(place + line))
        {
            return false;
        }

        if (_added.Count > MostLines)
        {
            return true;
        }

        var lines = _linesByPlace.GetOrAdd(place, _ => []);
        if (lines.Count == 0)
        {
            _places.Add(place);
        }

        lines.Add(line);
        return true;
    }

    public string AsSentences()
    {
        var sentences = _places.ConvertAll(place => $"{place} {string.Join(", ", _linesByPlace[place])}.");
        if (_added.Count > MostLines)
        {
            sentences.Add($"The next check gives more such lines, of which {Prose.Number(_added.Count - MostLines)} are left.");
        }

        return string.Join(" ", sentences);
    }
}
