using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>
/// Recognises a file without entries as one whose path is gone. The answer depends on that file, the baseline and which of its paths
/// are gone, and on no other new file. So several files may take the same entries.
/// </summary>
internal sealed class Moves
{
    // A line or a mark that more entries have says nothing of which file this is.
    private const int MostEntriesOfRareHash = 3;

    // Thousands of files may have one name, or a sketch of nothing but a licence. Trying all for each would take quadratic time.
    private const int MostCandidatesPerKey = 32;

    private readonly BaselineFile _baseline;
    private readonly GoneFiles _gone;
    private readonly ILookup<uint, string> _namesByLine;
    private readonly ILookup<long, string> _namesByMark;
    private readonly ILookup<string, string> _namesByKey;
    private readonly Dictionary<string, List<string>> _goneNamesByKey = [];

    public Moves(BaselineFile baseline, GoneFiles gone)
    {
        _baseline = baseline;
        _gone = gone;
        var names = baseline.Files.Keys.Where(name => baseline.Files[name].Sketch is not null).ToList();
        names.Sort(StringComparer.Ordinal);
        _namesByLine = Index(names, name => SketchOf(name).Hashes);
        _namesByMark = Index(names, name => MarksOf(baseline.Files[name].Allowances));
        _namesByKey = Index(names, name => KeysOf(name, SketchOf(name)));
    }

    /// <summary>Takes a file with <see cref="Analysis.Detail.Marks"/>. Returns the name that it had, or null if it is new.</summary>
    public string? OldNameOf(FileResult file)
    {
        if (file.Shape is not { Sketch: { } sketch, LineHashes: { } lineHashes })
        {
            return null;
        }

        var name = _baseline.Names.NameOf(file.Path);
        var fileName = FileNameOf(name);
        var lines = new HashSet<uint>(lineHashes);
        var needed = file.Findings.ConvertAll(finding => finding.AsAllowance!);
        var byMark = new HashSet<string>(MarksOf(needed).Select(mark => _namesByMark[mark]).Where(IsRare).SelectMany(names => names));
        var byLine = lines.Select(line => _namesByLine[line]).Where(IsRare).SelectMany(names => names);
        var candidates = byMark.Union(byLine).Union(KeysOf(name, sketch).SelectMany(GoneNamesWith));
        var matches =
            from old in candidates
            let likeness = LikenessOf(SketchOf(old), lines)
            let hasSameName = FileNameOf(old) == fileName
            where likeness.IsEnough || (likeness.IsEnoughWithEvidence && (hasSameName || byMark.Contains(old)))
            where _gone.IsGone(old)
            select (Name: old, Covered: Coverage(needed, _baseline.Files[old]), HasSameName: hasSameName, likeness.Total);

        // Of several that are like the file, the one that explains most of its faults is the safest guess.
        return matches
            .OrderByDescending(match => match.Covered)
            .ThenByDescending(match => match.HasSameName)
            .ThenByDescending(match => match.Total)
            .ThenBy(match => match.Name, StringComparer.Ordinal)
            .Select(match => match.Name)
            .FirstOrDefault();
    }

    public Likeness LikenessOf(Sketch sketch, HashSet<uint> lines)
    {
        var rare = Array.FindAll(sketch.Hashes, hash => IsRare(_namesByLine[hash]));
        return new Likeness(sketch.Hashes.Length, sketch.Hashes.Count(lines.Contains), rare.Length, rare.Count(lines.Contains));
    }

    private static ILookup<TKey, string> Index<TKey>(List<string> names, Func<string, IEnumerable<TKey>> keysOf) =>
        names.SelectMany(keysOf, (name, key) => (name, key)).ToLookup(pair => pair.key, pair => pair.name);

    private static bool IsRare(IEnumerable<string> names) => names.Count() <= MostEntriesOfRareHash;

    // A rename that changes only the letter case keeps the name.
    private static string FileNameOf(string name) => name.Substring(name.LastIndexOf('/') + 1).ToUpperInvariant();

    // These find a file that has no rare line or mark.
    private static string[] KeysOf(string name, Sketch sketch)
    {
        var hashes = "/" + string.Join(",", sketch.Hashes);
        return [FileNameOf(name) + hashes, FileNameOf(name), hashes];
    }

    private static IEnumerable<long> MarksOf(List<Allowance> allowances) =>
        allowances.SelectMany(allowance => allowance.Marks ?? []).Distinct();

    // For each rule with faults, the share of them that the entries would hold back.
    private static double Coverage(List<Allowance> needed, FileEntries entries) => needed.Sum(need => entries[need.Code] switch
    {
        null => 0,
        { Marks: { } marks } when need.Marks is not null => marks.Intersect(need.Marks).Count() / (double)need.Marks.Distinct().Count(),
        _ => 1,
    });

    private Sketch SketchOf(string name) => _baseline.Files[name].Sketch!;

    private List<string> GoneNamesWith(string key) =>
        _goneNamesByKey.GetOrAdd(key, _ => [.. _namesByKey[key].Where(_gone.IsGone).Take(MostCandidatesPerKey)]);
}
