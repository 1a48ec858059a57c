using FinalNewline.Results;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>Recognises files without entries as the moved files of a baseline, by their sketches. Each old name is taken once.</summary>
internal sealed class Moves(BaselineFile baseline)
{
    /// <summary>Git has the same bar for a rename.</summary>
    public const double LeastLikeness = 0.5;

    // A line that more files share, such as that of a licence, tells nothing. Following it would take quadratic time.
    private const int MostFilesPerHash = 64;

    private readonly Dictionary<string, string> _oldNamesByPath = [];
    private readonly HashSet<string> _takenNames = [];

    /// <summary>The names in the baseline that have enough in common with the files to be worth a look at the disk.</summary>
    public List<string> CandidatesFor(List<FileResult> files)
    {
        var hashes = new HashSet<uint>(files.SelectMany(file => SketchOf(file).Hashes));
        var candidates = baseline.Files.Where(old =>
            old.Value.Sketch is { } sketch && sketch.Hashes.Count(hashes.Contains) * 4 >= sketch.Hashes.Length);
        return [.. candidates.Select(old => old.Key).OrderBy(name => name, StringComparer.Ordinal)];
    }

    /// <summary>Returns the old name of each recognised file, by its path.</summary>
    public Dictionary<string, string> Match(List<FileResult> files, List<string> goneNames)
    {
        MatchEqual(files, goneNames, (name, sketch) => Path.GetFileName(name) + "/" + string.Join(",", sketch.Hashes));
        MatchEqual(files, goneNames, (_, sketch) => string.Join(",", sketch.Hashes));
        MatchSimilar(files.FindAll(IsUnmatched), goneNames.FindAll(IsFree));
        return _oldNamesByPath;
    }

    private static Sketch SketchOf(FileResult file) => file.Shape!.Sketch!;

    private Sketch SketchOf(string name) => baseline.Files[name].Sketch!;

    private bool IsUnmatched(FileResult file) => !_oldNamesByPath.ContainsKey(file.Path);

    private bool IsFree(string name) => !_takenNames.Contains(name);

    private void MatchEqual(List<FileResult> files, List<string> goneNames, Func<string, Sketch, string> keyOf)
    {
        var namesByKey = new Dictionary<string, Queue<string>>();
        foreach (var name in goneNames.FindAll(IsFree))
        {
            namesByKey.GetOrAdd(keyOf(name, SketchOf(name)), _ => new Queue<string>()).Enqueue(name);
        }

        foreach (var file in files.FindAll(IsUnmatched))
        {
            if (namesByKey.TryGetValue(keyOf(baseline.Names.NameOf(file.Path), SketchOf(file)), out var names) && names.Count > 0)
            {
                Take(file.Path, names.Dequeue());
            }
        }
    }

    private void MatchSimilar(List<FileResult> files, List<string> goneNames)
    {
        var namesByHash = goneNames.SelectMany(name => SketchOf(name).Hashes, (name, hash) => (name, hash))
            .ToLookup(old => old.hash, old => old.name);
        var pairs =
            from file in files
            let sketch = SketchOf(file)
            let telling = sketch.Hashes.Where(hash => namesByHash[hash].Count() <= MostFilesPerHash)
            from name in telling.SelectMany(hash => namesByHash[hash]).Distinct()
            let likeness = sketch.Likeness(SketchOf(name))
            where likeness >= LeastLikeness
            orderby Path.GetFileName(name) == Path.GetFileName(file.Path) descending, likeness descending
            select (file, name);
        foreach (var (file, name) in pairs)
        {
            if (IsUnmatched(file) && IsFree(name))
            {
                Take(file.Path, name);
            }
        }
    }

    private void Take(string path, string name)
    {
        _oldNamesByPath[path] = name;
        _takenNames.Add(name);
    }
}
