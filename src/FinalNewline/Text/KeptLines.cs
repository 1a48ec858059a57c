namespace FinalNewline.Text;

/// <summary>
/// Determines which lines of a text an earlier version had too, much as a diff would, in linear time. The method is Paul Heckel's:
/// a line that each version has exactly once is the same line, and so are the equal neighbours of two lines that are the same.
/// </summary>
internal sealed class KeptLines(uint[] earlier, uint[] current)
{
    private const int None = -1;

    private readonly bool[] _isKept = new bool[current.Length];
    private readonly bool[] _isPaired = new bool[earlier.Length];

    /// <summary>Returns an answer for each current line.</summary>
    public bool[] Find()
    {
        var earlierPlaces = PlacesOfUniqueLines(earlier);
        var currentPlaces = PlacesOfUniqueLines(current);
        List<(int Earlier, int Current)> anchors = [(-1, -1)];
        for (var i = 0; i < current.Length; i++)
        {
            if (currentPlaces[current[i]] != None && earlierPlaces.TryGetValue(current[i], out var place) && place != None)
            {
                TryPair(place, i);
                anchors.Add((place, i));
            }
        }

        anchors.Add((earlier.Length, current.Length));
        foreach (var step in (int[])[1, -1])
        {
            foreach (var anchor in anchors)
            {
                PairNeighbours(anchor.Earlier, anchor.Current, step);
            }
        }

        return _isKept;
    }

    private static Dictionary<uint, int> PlacesOfUniqueLines(uint[] lines)
    {
        var places = new Dictionary<uint, int>();
        for (var i = 0; i < lines.Length; i++)
        {
            places[lines[i]] = places.ContainsKey(lines[i]) ? None : i;
        }

        return places;
    }

    private void PairNeighbours(int earlierIndex, int currentIndex, int step)
    {
        do
        {
            earlierIndex += step;
            currentIndex += step;
        }
        while (TryPair(earlierIndex, currentIndex));
    }

    private bool TryPair(int earlierIndex, int currentIndex)
    {
        var areInTexts = earlierIndex >= 0 && earlierIndex < earlier.Length && currentIndex >= 0 && currentIndex < current.Length;
        if (!areInTexts || _isPaired[earlierIndex] || _isKept[currentIndex] || earlier[earlierIndex] != current[currentIndex])
        {
            return false;
        }

        _isPaired[earlierIndex] = true;
        _isKept[currentIndex] = true;
        return true;
    }
}
