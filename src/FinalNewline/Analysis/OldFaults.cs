using FinalNewline.Planning;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Analysis;

/// <summary>Tells one rule's old faults from its new ones, by matching them with an allowance's marks. Each mark serves once.</summary>
internal sealed class OldFaults
{
    /// <summary>The marks that a fault has matched.</summary>
    public readonly List<long> UsedHashes = [];

    private readonly List<MarkedFault> _faults = [];

    public static OldFaults Match(Document document, ActiveRule active, Allowance allowance)
    {
        var old = new OldFaults();
        old.HashFaults(document, active, allowance.EarlierLines);
        if (allowance.CoversAny(old._faults.Count))
        {
            old._faults.ForEach(fault => fault.IsOld = true);
        }

        // The baseline and the earlier version mostly have marks for the same faults. Matched as one list, each would count twice.
        old.MatchWith(allowance.FaultHashes ?? []);
        old.MatchWith(allowance.EarlierHashes ?? []);
        return old;
    }

    /// <summary>Takes the same sequence of faults that was matched.</summary>
    public IEnumerable<Fault> RemoveFrom(IEnumerable<Fault> faults) => faults.Where((_, index) => !_faults[index].IsOld);

    private void HashFaults(Document document, ActiveRule active, List<uint[]> earlierVersions)
    {
        var lines = earlierVersions.Count > 0 ? LineHash.OfEachLine(document.Text) : [];
        var keptLines = earlierVersions.ConvertAll(earlier => new KeptLines(earlier, lines).Find());
        var hashes = new FaultHasher(document, active.Rule);
        Predicate<bool[]> hasKeptLine = isKept => isKept[hashes.LineIndex];
        foreach (var fault in Faults.Of(document, active))
        {
            hashes.MoveTo(fault.Offset);
            _faults.Add(new MarkedFault(hashes.Current, hashes.BeforeIndentationFix, fault.HasSafeFix, keptLines.Exists(hasKeptLine)));
        }
    }

    private void MatchWith(long[] allowed)
    {
        var unused = new List<long>(allowed);

        // Marks cannot tell equal lines apart. So the lines that the earlier version had at the same place choose first.
        var others = new List<MarkedFault>();
        foreach (var isOnKeptLine in (bool[])[true, false])
        {
            // The surest matches come first. The line alone is enough after that, so that lines may move and their neighbours change.
            var open = _faults.FindAll(fault => fault.IsOnKeptLine == isOnKeptLine);
            foreach (var bits in (long[])[FaultHasher.LineBits | FaultHasher.AboveBits, FaultHasher.LineBits])
            {
                open = MatchBy(bits, open, fault => fault.Hash, unused);
                open = MatchBy(bits, open, fault => fault.HashBeforeIndentationFix, unused);
            }

            others.AddRange(open);
        }

        // Editing a line must not fail on a fault that no command repairs, such as its length. So such a fault takes any mark
        // that is left, and one from the same place if it can.
        var unfixable = others.FindAll(fault => !fault.HasSafeFix);
        unfixable = MatchBy(FaultHasher.AboveBits, unfixable, fault => fault.Hash, unused);
        MatchBy(0, unfixable, fault => fault.Hash, unused);
    }

    /// <summary>Takes the marks that serve out of <paramref name="unused"/>, and returns the faults that got none.</summary>
    private List<MarkedFault> MatchBy(long bits, List<MarkedFault> faults, Func<MarkedFault, long> hashOf, List<long> unused)
    {
        if (unused.Count == 0 || faults.Count == 0)
        {
            return faults;
        }

        var candidates = new Dictionary<long, Stack<long>>();
        foreach (var hash in unused)
        {
            candidates.GetOrAdd(hash & bits, _ => new Stack<long>(1)).Push(hash);
        }

        var unmatched = new List<MarkedFault>();
        foreach (var fault in faults)
        {
            if (candidates.TryGetValue(hashOf(fault) & bits, out var matching) && matching.Count > 0)
            {
                fault.IsOld = true;
                UsedHashes.Add(matching.Pop());
            }
            else
            {
                unmatched.Add(fault);
            }
        }

        unused.Clear();
        foreach (var left in candidates.Values)
        {
            unused.AddRange(left);
        }

        return unmatched;
    }

    private sealed class MarkedFault(long hash, long hashBeforeIndentationFix, bool hasSafeFix, bool isOnKeptLine)
    {
        public readonly long Hash = hash;
        public readonly long HashBeforeIndentationFix = hashBeforeIndentationFix;
        public readonly bool HasSafeFix = hasSafeFix;
        public readonly bool IsOnKeptLine = isOnKeptLine;
        public bool IsOld;
    }
}
