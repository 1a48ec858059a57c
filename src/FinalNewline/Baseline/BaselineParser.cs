using FinalNewline.Diagnostics;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>Reads a baseline's lines into it: the heading, the entries, and the markers of a merge conflict.</summary>
internal sealed class BaselineParser(BaselineFile baseline, TextFile text)
{
    private const string Consequence = " For now the baseline holds back no finding, and no file under it is fixed.";

    private int _version;
    private bool _hasConflict;
    private bool _isInCommonAncestor;

    /// <summary>Returns the first damage, or null.</summary>
    public Diagnostic? Parse()
    {
        // A file's name may look like the other markers, but no entry can be this line.
        _hasConflict = Holds("\n=======\n") || Holds("\n=======\r");
        var number = 0;
        foreach (var line in text.Lines())
        {
            number++;
            var end = text.TrimmedEnd(line);
            if (_hasConflict && IsConflictMarker(line.Start, end))
            {
                baseline.Conflict ??= new BaselineConflict(baseline.Path, number, "The baseline holds a merge conflict." + Consequence);
                _isInCommonAncestor = text.Has(line.Start, "|");
            }
            else if (ReadLine(line.Start, end) is { } cause)
            {
                return new Diagnostic(Codes.InvalidBaseline, baseline.Path, cause + Consequence, new Position(number, 1));
            }
        }

        baseline.Version = _version == 0 ? BaselineFile.LatestVersion : _version;
        return null;
    }

    /// <summary>Returns what is wrong with the line, or null.</summary>
    private string? ReadLine(int start, int end)
    {
        if (_isInCommonAncestor || (end == start && _version > 0))
        {
            return null;
        }

        if (text.FirstInvalid >= start && text.FirstInvalid < end)
        {
            return $"{Quote(start, end)} is not valid UTF-8. Save the file as UTF-8.";
        }

        // Each side of a conflict may have its own heading.
        if (_version == 0 || (_hasConflict && IsHeading(start, end)))
        {
            return ReadHeading(start, end);
        }

        return ReadEntry(start, end)
            ? null
            : $"{Quote(start, end)} is not a path, a code and {ValuesOfThisVersion}. Mend or delete the line.";
    }

    private string ValuesOfThisVersion => _version == 1 ? "a count" : "marks of 12 hexadecimal digits";

    private bool IsConflictMarker(int start, int end) =>
        text.Has(start, "<<<<<<<") || text.Has(start, ">>>>>>>") || text.Has(start, "|||||||")
            || (text.Has(start, "=======") && end - start == 7);

    private bool IsHeading(int start, int end) => VersionIn(start, end) > 0;

    private int VersionIn(int start, int end) =>
        text.Has(start, BaselineFile.Heading) && end > start + BaselineFile.Heading.Length
            ? Keys.ParseNumber(text.GetString(start + BaselineFile.Heading.Length, end))
            : -1;

    private string? ReadHeading(int start, int end)
    {
        var version = VersionIn(start, end);
        if (version > BaselineFile.LatestVersion)
        {
            return $"{Quote(start, end)} is a newer format than this release reads. Update FinalNewline.";
        }

        if (version < 1)
        {
            return $"{Quote(start, end)} is not '{BaselineFile.Heading}{BaselineFile.LatestVersion}'. Put that line first.";
        }

        _version = Math.Max(_version, version);
        return null;
    }

    private bool ReadEntry(int start, int end)
    {
        if (EntryLine.Split(text, start, end, _version) is not { } line)
        {
            return false;
        }

        var name = ComposedForm.Of(text.GetString(start, line.NameEnd));
        line.AddTo(baseline.Files.GetOrAdd(name, _ => new FileEntries()));
        return true;
    }

    private bool Holds(string ascii) => text.IndexOf(ascii, text.Start, text.End) >= 0;

    private string Quote(int start, int end) => Prose.Quote(text.GetString(start, end));
}
