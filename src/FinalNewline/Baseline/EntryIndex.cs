using System.Runtime.CompilerServices;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>
/// The entry lines of a baseline, grouped by the folder of the file that they name. A folder's lines are parsed when it is first needed.
/// A build needs only its own folders: with 100,000 entries, parsing all of them doubled the time of a check without a cache.
/// </summary>
internal sealed class EntryIndex(TextFile text)
{
    private readonly Dictionary<string, List<EntryLine>> _unparsedLinesByFolder = [];
    private readonly Dictionary<string, FileEntries> _entriesByName = [];
    private List<EntryLine>? _linesOfCurrentFolder;
    private int _currentFolderStart;
    private int _currentFolderLength;

    [MethodImpl(Hot.Loop)]
    public void Add(EntryLine line)
    {
        var folderLength = Math.Max(0, Array.LastIndexOf(text.Bytes, (byte)'/', line.NameEnd, line.NameEnd - line.Start) - line.Start);

        // A baseline is sorted, so most lines have the same folder as the line before.
        if (_linesOfCurrentFolder is null || !IsCurrentFolder(line.Start, folderLength))
        {
            var folder = ComposedForm.Of(text.GetString(line.Start, line.Start + folderLength));
            _linesOfCurrentFolder = _unparsedLinesByFolder.GetOrAdd(folder, _ => []);
            _currentFolderStart = line.Start;
            _currentFolderLength = folderLength;
        }

        _linesOfCurrentFolder.Add(line);
    }

    public FileEntries? Find(string name)
    {
        lock (_entriesByName)
        {
            ParseFolder(name.Substring(0, Math.Max(0, name.LastIndexOf('/'))));
            return _entriesByName.TryGetValue(name, out var entries) ? entries : null;
        }
    }

    /// <summary>Returns the entries of all files, by name.</summary>
    public Dictionary<string, FileEntries> ParseAll()
    {
        lock (_entriesByName)
        {
            if (_unparsedLinesByFolder.Count > 0)
            {
                _unparsedLinesByFolder.Keys.ToList().ForEach(ParseFolder);
            }

            return _entriesByName;
        }
    }

    [MethodImpl(Hot.Loop)]
    private bool IsCurrentFolder(int start, int length)
    {
        if (length != _currentFolderLength)
        {
            return false;
        }

        for (var i = 0; i < length; i++)
        {
            if (text.Bytes[start + i] != text.Bytes[_currentFolderStart + i])
            {
                return false;
            }
        }

        return true;
    }

    private void ParseFolder(string folder)
    {
        if (!_unparsedLinesByFolder.TryGetValue(folder, out var lines))
        {
            return;
        }

        _unparsedLinesByFolder.Remove(folder);
        foreach (var line in lines)
        {
            var name = ComposedForm.Of(text.GetString(line.Start, line.NameEnd));
            line.AddTo(_entriesByName.GetOrAdd(name, _ => new FileEntries()));
        }
    }
}
