using FinalNewline.Planning;
using FinalNewline.Rules;

namespace FinalNewline.Analysis;

/// <summary>Tells one rule's old faults from its new ones, by matching them with an allowance's marks. Each mark serves once.</summary>
internal sealed class OldFaults
{
    /// <summary>The marks that a fault has matched.</summary>
    public readonly List<long> UsedMarks = [];

    private readonly List<long> _marks = [];
    private readonly List<long> _marksBeforeIndentationFix = [];
    private readonly List<bool> _hasSafeFix = [];
    private readonly List<bool> _isOld = [];
    private List<long> _unusedMarks = [];

    public static OldFaults Match(Document document, ActiveRule active, long[] allowed)
    {
        var old = new OldFaults { _unusedMarks = [.. allowed] };
        var marks = new Marks(document, active.Rule);
        foreach (var fault in Faults.Of(document, active))
        {
            marks.MoveTo(fault.Offset);
            old._marks.Add(marks.Current);
            old._marksBeforeIndentationFix.Add(marks.BeforeIndentationFix);
            old._hasSafeFix.Add(fault.HasSafeFix);
            old._isOld.Add(false);
        }

        // The surest matches come first. The line alone is enough after that, so that lines may move and their neighbours change.
        foreach (var bits in (long[])[Marks.LineBits | Marks.AboveBits, Marks.LineBits])
        {
            old.MatchBy(bits, old._marks, takesSafeFixes: true);
            old.MatchBy(bits, old._marksBeforeIndentationFix, takesSafeFixes: true);
        }

        // Editing a line must not fail on a fault that no command repairs, such as its length. So such a fault takes any mark
        // that is left, and one from the same place if it can.
        old.MatchBy(Marks.AboveBits, old._marks, takesSafeFixes: false);
        old.MatchBy(0, old._marks, takesSafeFixes: false);
        return old;
    }

    /// <summary>Takes the same sequence of faults that was matched.</summary>
    public IEnumerable<Fault> RemoveFrom(IEnumerable<Fault> faults) => faults.Where((_, index) => !_isOld[index]);

    private void MatchBy(long bits, List<long> faultMarks, bool takesSafeFixes)
    {
        if (_unusedMarks.Count == 0 || UsedMarks.Count == _isOld.Count)
        {
            return;
        }

        var candidates = new Dictionary<long, Stack<long>>();
        foreach (var mark in _unusedMarks)
        {
            candidates.GetOrAdd(mark & bits, _ => new Stack<long>(1)).Push(mark);
        }

        for (var i = 0; i < faultMarks.Count; i++)
        {
            var isOpen = !_isOld[i] && (takesSafeFixes || !_hasSafeFix[i]);
            if (isOpen && candidates.TryGetValue(faultMarks[i] & bits, out var matching) && matching.Count > 0)
            {
                _isOld[i] = true;
                UsedMarks.Add(matching.Pop());
            }
        }

        _unusedMarks = [];
        foreach (var left in candidates.Values)
        {
            _unusedMarks.AddRange(left);
        }
    }
}
