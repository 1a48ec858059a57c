using System.Runtime.CompilerServices;
using FinalNewline.Diagnostics;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>Parses the lines of a baseline: the heading, the entries, and the markers of a merge conflict.</summary>
internal sealed class BaselineParser(BaselineFile baseline, TextFile text)
{
    private const string Consequence = " Until that is corrected, all findings are reported and no file is fixed.";

    private readonly EntryIndex _index = new(text);
    private int _version;
    private bool _hasConflict;
    private bool _isInCommonAncestor;

    /// <summary>Returns the first error, or null.</summary>
    [MethodImpl(Hot.Loop)]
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
                baseline.Conflict ??= new BaselineConflict(baseline.Path, number, "The baseline contains a merge conflict." + Consequence);
                _isInCommonAncestor = text.Has(line.Start, "|");
            }
            else if (!TryReadEntry(line.Start, end) && ReadOtherLine(line.Start, end) is { } cause)
            {
                return new Diagnostic(Codes.InvalidBaseline, baseline.Path, cause + Consequence, new Position(number, 1));
            }
        }

        baseline.Index = _index;
        baseline.Version = _version == 0 ? BaselineFile.LatestVersion : _version;
        return null;
    }

    [MethodImpl(Hot.Loop)]
    private bool TryReadEntry(int start, int end)
    {
        var mayBeEntry = _version > 0 && !_isInCommonAncestor && end > start && !HasInvalidUtf8(start, end);
        if (!mayBeEntry || EntryLine.Split(text, start, end, _version) is not { } line)
        {
            return false;
        }

        _index.Add(line);
        return true;
    }

    /// <summary>Reads a line that is not a valid entry. Returns what is wrong with it, or null.</summary>
    private string? ReadOtherLine(int start, int end)
    {
        if (_isInCommonAncestor || (end == start && _version > 0))
        {
            return null;
        }

        if (HasInvalidUtf8(start, end))
        {
            return $"{Quote(start, end)} is not valid UTF-8. Save the file as UTF-8.";
        }

        // Each side of a conflict may have its own heading.
        if (_version == 0 || (_hasConflict && IsHeading(start, end)))
        {
            return ReadHeading(start, end);
        }

        return $"{Quote(start, end)} is not a path, a code and {ValuesOfThisVersion}. Correct or delete the line.";
    }

    private string ValuesOfThisVersion => _version == 1 ? "a count" : "hashes of 12 hexadecimal digits";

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

    private bool HasInvalidUtf8(int start, int end) => text.FirstInvalid >= start && text.FirstInvalid < end;
    private bool Holds(string ascii) => text.IndexOf(ascii, text.Start, text.End) >= 0;

    private string Quote(int start, int end) => Prose.Quote(text.GetString(start, end));
}
