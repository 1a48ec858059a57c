using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>Answers questions about files with a few <c>git</c> commands for each work tree, however many files there are.</summary>
internal sealed class GitQuery
{
    // .NET Framework may put a byte order mark before a process's input. A path that nobody asked about takes it.
    private const string Spare = "spare";
    private const string LinkMode = "120000";

    private readonly GitProgram _git;

    // By path from the folder that Git runs in. The "./" keeps a name that starts with a colon from being pathspec magic.
    private readonly Dictionary<string, GitFile> _files = new(Paths.Comparer);
    private readonly Dictionary<GitFile, string> _blobs = [];

    private GitQuery(List<GitFile> files, CancellationToken cancellation)
    {
        var folder = Path.GetDirectoryName(files[0].Path);
        foreach (var file in files)
        {
            while (!Paths.IsIn(file.Path, folder))
            {
                folder = Path.GetDirectoryName(folder);
            }
        }

        _git = new GitProgram(folder, cancellation);
        files.ForEach(file => _files["./" + Paths.Relative(folder, file.Path)] = file);
    }

    public static void Answer(List<GitFile> files, CancellationToken cancellation)
    {
        var trees = new WorkTrees();
        var byTree = new Dictionary<string, List<GitFile>>();
        foreach (var file in files)
        {
            if (trees.BoundaryOf(Path.GetDirectoryName(file.Path)) is { } tree)
            {
                (byTree.TryGetValue(tree, out var group) ? group : byTree[tree] = []).Add(file);
            }
        }

        foreach (var group in byTree.Values)
        {
            var query = new GitQuery(group, cancellation);
            if (query.ReadIndex())
            {
                query.ReadIgnored();
                query.ReadAttributes();
                query.ReadBlobs();
            }
        }
    }

    // mode SP object SP stage TAB path
    private bool ReadIndex() => _git.ReadFields("ls-files -z --stage", entry =>
    {
        var tab = entry.IndexOf('\t');
        if (tab > 0 && _files.TryGetValue("./" + entry.Substring(tab + 1), out var file))
        {
            var parts = entry.Substring(0, tab).Split(' ');
            _blobs[file] = parts[1];
            file.SkipReason = parts[0] == LinkMode ? "a symbolic link that Git checked out as a plain file" : null;
        }
    });

    // Without --no-index, Git searches the whole index for every path.
    private void ReadIgnored()
    {
        if (_blobs.Count < _files.Count)
        {
            _git.ReadFields("check-ignore -z --stdin --no-index", Take, _files.Keys.Where(path => !_blobs.ContainsKey(_files[path])).Prepend(Spare));
        }

        void Take(string path)
        {
            if (_files.TryGetValue(path, out var file))
            {
                file.SkipReason = "ignored by Git";
            }
        }
    }

    private void ReadAttributes()
    {
        // Path, attribute and value, for each of the three attributes.
        var fields = new string[9];
        var count = 0;
        CheckoutRules? checkout = null;
        _git.ReadFields("check-attr -z --stdin binary text eol", Take, _files.Keys.Prepend(Spare));

        void Take(string field)
        {
            fields[count++ % fields.Length] = field;
            if (count % fields.Length == 0 && _files.TryGetValue(fields[0], out var file))
            {
                file.SkipReason ??= fields[2] == "set" ? "binary, by its Git attribute" : null;
                if (file.Question != EndingsQuestion.None && file.SkipReason is null)
                {
                    file.CheckoutEnding = (checkout ??= new CheckoutRules(_git)).EndingOf(text: fields[5], eol: fields[8]);
                }
            }
        }
    }

    private void ReadBlobs()
    {
        var converted = _blobs.Keys.Where(file => file.Question == EndingsQuestion.CheckoutAndStored && file.CheckoutEnding != Text.LineEnding.None).ToList();
        if (converted.Count > 0)
        {
            var withoutCr = StoredBlobs.WithoutCr(_git, converted.Select(file => _blobs[file]).Prepend(Spare));
            converted.ForEach(file => file.IsNormalised = withoutCr.Contains(_blobs[file]));
        }
    }
}
