using FinalNewline.Planning;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Analysis;

/// <summary>
/// Separates one rule's old faults from its new ones, by matching their hashes with an allowance. Each hash matches once.
/// </summary>
internal sealed class OldFaults
{
    /// <summary>The hashes of the allowance that matched a fault.</summary>
    public readonly List<long> UsedHashes = [];

    private readonly List<HashedFault> _faults = [];

    public static OldFaults Match(Document document, ActiveRule active, Allowance allowance)
    {
        var old = new OldFaults();
        old.HashFaults(document, active, allowance.EarlierLines);
        if (allowance.CoversAny(old._faults.Count))
        {
            old._faults.ForEach(fault => fault.IsOld = true);
        }

        // The baseline and the earlier version mostly list the same faults. If they were one list, each fault would count twice.
        old.MatchWith(allowance.FaultHashes ?? []);
        old.MatchWith(allowance.EarlierHashes ?? []);
        return old;
    }

    /// <summary>The faults must be the same sequence that was matched.</summary>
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
            _faults.Add(new HashedFault(hashes.Current, hashes.BeforeIndentationFix, fault.HasSafeFix, keptLines.Exists(hasKeptLine)));
        }
    }

    private void MatchWith(long[] allowed)
    {
        var unused = new List<long>(allowed);

        // Equal lines can have equal hashes. So the lines that the earlier version had at the same place are matched first.
        var others = new List<HashedFault>();
        foreach (var isOnKeptLine in (bool[])[true, false])
        {
            // The most certain matches come first.
            // After those, the hash of the line alone is enough, so that lines may move and the lines around them may change.
            var open = _faults.FindAll(fault => fault.IsOnKeptLine == isOnKeptLine);
            foreach (var bits in (long[])[FaultHasher.LineBits | FaultHasher.AboveBits, FaultHasher.LineBits])
            {
                open = MatchBy(bits, open, fault => fault.Hash, unused);
                open = MatchBy(bits, open, fault => fault.HashBeforeIndentationFix, unused);
            }

            others.AddRange(open);
        }

        // Editing a line must not fail on a fault that no command fixes, such as its length.
        // So such a fault matches any unused hash, preferably one from the same place.
        var unfixable = others.FindAll(fault => !fault.HasSafeFix);
        unfixable = MatchBy(FaultHasher.AboveBits, unfixable, fault => fault.Hash, unused);
        MatchBy(0, unfixable, fault => fault.Hash, unused);
    }

    /// <summary>Removes the hashes that match from <paramref name="unused"/>, and returns the faults without a match.</summary>
    private List<HashedFault> MatchBy(long bits, List<HashedFault> faults, Func<HashedFault, long> hashOf, List<long> unused)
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

        var unmatched = new List<HashedFault>();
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

    private sealed class HashedFault(long hash, long hashBeforeIndentationFix, bool hasSafeFix, bool isOnKeptLine)
    {
        public readonly long Hash = hash;
        public readonly long HashBeforeIndentationFix = hashBeforeIndentationFix;
        public readonly bool HasSafeFix = hasSafeFix;
        public readonly bool IsOnKeptLine = isOnKeptLine;
        public bool IsOld;
    }
}
