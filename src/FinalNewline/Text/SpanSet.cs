namespace FinalNewline.Text;

/// <summary>Ranges of offsets, each without its end, added in rising order.</summary>
internal sealed class SpanSet
{
    // Start, end, start, end: an offset is inside a span when an odd number of bounds is at or before it.
    private readonly List<int> _bounds = [];

    public IReadOnlyList<int> Bounds => _bounds;

    public void Add(int start, int end)
    {
        var last = _bounds.Count - 1;
        if (last >= 0 && start <= _bounds[last])
        {
            _bounds[last] = Math.Max(_bounds[last], end);
        }
        else if (start < end)
        {
            _bounds.Add(start);
            _bounds.Add(end);
        }
    }

    public bool Contains(int offset)
    {
        var index = _bounds.BinarySearch(offset);
        return (index >= 0 ? index + 1 : ~index) % 2 == 1;
    }
}
