namespace FinalNewline.Text;

/// <summary>Ranges of offsets, each without its end.</summary>
internal sealed class SpanSet
{
    private const int NearbyBounds = 8;

    // Start, end, start, end: an offset is inside a span when an odd number of bounds is at or before it.
    private List<int> _bounds = [];
    private int _passed;

    public IReadOnlyList<int> Bounds => _bounds;

    /// <summary>Add the spans in the order of their starts. A span may also enclose the last one.</summary>
    public void Add(int start, int end)
    {
        if (start >= end)
        {
            return;
        }

        for (var last = _bounds.Count - 1; last > 0 && start <= _bounds[last]; last -= 2)
        {
            start = Math.Min(start, _bounds[last - 1]);
            end = Math.Max(end, _bounds[last]);
            _bounds.RemoveRange(last - 1, 2);
        }

        _bounds.Add(start);
        _bounds.Add(end);
    }

    /// <summary>Adds spans at any position. This copies the set, unless they all come after it.</summary>
    public void Add(SpanSet other)
    {
        var own = new List<int>();
        var added = other._bounds;
        if (_bounds.Count > 0 && added.Count > 0 && added[0] < _bounds[_bounds.Count - 1])
        {
            (own, _bounds) = (_bounds, own);
        }

        for (int i = 0, j = 0; i < own.Count || j < added.Count;)
        {
            if (j == added.Count || (i < own.Count && own[i] <= added[j]))
            {
                Add(own[i++], own[i++]);
            }
            else
            {
                Add(added[j++], added[j++]);
            }
        }
    }

    public bool Contains(int offset)
    {
        // Rules ask line by line, so the answer is usually near the last one.
        for (var end = Math.Min(_passed + NearbyBounds, _bounds.Count); _passed < end && _bounds[_passed] <= offset;)
        {
            _passed++;
        }

        if (_passed > _bounds.Count || (_passed > 0 && _bounds[_passed - 1] > offset)
            || (_passed < _bounds.Count && _bounds[_passed] <= offset))
        {
            _passed = _bounds.BinarySearch(offset) is var index && index >= 0 ? index + 1 : ~index;
        }

        return _passed % 2 == 1;
    }
}
