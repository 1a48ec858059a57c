using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>
/// The stored format: a version line, then "PATH CODE COUNT" for each entry, in ordinal order. docs/baseline.md describes it.
/// Users commit these files, so every later release must read version 1.
/// </summary>
internal sealed class BaselineFile
{
    public const string Name = SkippedNames.Baseline;

    /// <summary>The count of an entry that has none.</summary>
    public const int AnyCount = int.MaxValue;

    public readonly string Path;

    /// <summary>Counts by <see cref="KeyOf"/>. Empty where there is a problem.</summary>
    public readonly Dictionary<string, int> Entries = [];

    /// <summary>As it was read, or null if there is no such file.</summary>
    public readonly ArraySegment<byte>? Bytes;

    /// <summary>Why it cannot be used, if so.</summary>
    public readonly Diagnostic? Problem;

    private const string Heading = "finalnewline-baseline ";
    private const int Version = 1;
    private const int LongestCount = 9;
    private const int FilterSize = 1 << 18;

    /// <summary>Every line is checked, but the entries of other files than <paramref name="only"/> may be left out.</summary>
    public BaselineFile(string path, List<FileResult>? only = null)
    {
        Path = path;
        try
        {
            if (File.Exists(path))
            {
                var reader = new FileReader();
                reader.ReadThroughLinks(path, Limits.TextFileBytes);
                Bytes = new ArraySegment<byte>(reader.Buffer, 0, reader.Length);
                Problem = Parse(new TextFile(reader.Buffer, reader.Length), only is null ? null : FilterFor(only));
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is LimitException)
        {
            Problem = new Diagnostic(
                Codes.InvalidBaseline, Severity.Error, path, default, $"The baseline could not be read: {FileErrors.Cause(error)}.");
        }

        if (Problem is not null)
        {
            Entries.Clear();
        }
    }

    public static ArraySegment<byte> Format(Dictionary<string, int> entries)
    {
        var keys = new List<string>(entries.Keys);
        keys.Sort(StringComparer.Ordinal);
        var text = new StringBuilder(Heading).Append(Version).Append('\n');
        keys.ForEach(key => text.Append(key).Append(entries[key] == AnyCount ? "" : " " + Prose.Number(entries[key])).Append('\n'));
        return new ArraySegment<byte>(Encoding.UTF8.GetBytes(text.ToString()));
    }

    public static string CodeOf(string key) => key.Substring(key.LastIndexOf(' ') + 1);

    public static string NameIn(string key) => key.Substring(0, key.LastIndexOf(' '));

    public string KeyOf(string file, string code) => NameOf(file) + " " + code;

    /// <summary>A path as it is written: from the baseline's folder, with % escapes for what could not stand in a line.</summary>
    public string NameOf(string path)
    {
        var relative = Paths.Relative(System.IO.Path.GetDirectoryName(Path), path);
        var name = new StringBuilder();
        foreach (var c in relative)
        {
            _ = c is < ' ' or '%' or '\u007F'
                ? name.Append('%').Append(((int)c).ToString("X2", CultureInfo.InvariantCulture))
                : name.Append(c);
        }

        return name.ToString();
    }

    public string FileOf(string key) =>
        Paths.WithSeparator(System.IO.Path.GetDirectoryName(Path))
            + Uri.UnescapeDataString(NameIn(key)).Replace('/', System.IO.Path.DirectorySeparatorChar);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDigit(byte value) => value is >= (byte)'0' and <= (byte)'9';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLetter(byte value) => value is >= (byte)'A' and <= (byte)'Z';

    [MethodImpl(Hot.Loop)]
    private static int SlotOf(byte[] name, int start, int end)
    {
        var hash = 0;
        for (var i = start; i < end; i++)
        {
            hash = unchecked((hash * 31) + name[i]);
        }

        return hash & (FilterSize - 1);
    }

    // By a hash of the name, so that no string is made for the entries that nobody asks about.
    private bool[] FilterFor(List<FileResult> results)
    {
        var filter = new bool[FilterSize];
        foreach (var result in results)
        {
            var name = Encoding.UTF8.GetBytes(NameOf(result.Path));
            filter[SlotOf(name, 0, name.Length)] = true;
        }

        return filter;
    }

    private Diagnostic? Parse(TextFile text, bool[]? filter)
    {
        var number = 0;
        var bytes = text.Bytes;
        var validEnd = text.FirstInvalid < 0 ? text.End : text.FirstInvalid;
        for (int start = text.Start, next; start < text.End; start = next)
        {
            var end = Array.IndexOf(bytes, (byte)'\n', start, text.End - start) is >= 0 and var lineFeed ? lineFeed : text.End;
            for (next = end + 1; end > start && bytes[end - 1] <= ' ';)
            {
                end--;
            }

            if (++number == 1 ? text.GetString(start, end) != Heading + Version
                : end > start && (validEnd < end || !ReadEntry(text, start, end, filter)))
            {
                return Damage(number, text.GetString(start, end));
            }
        }

        return null;
    }

    // From the right, so that a path may hold spaces.
    [MethodImpl(Hot.Loop)]
    private bool ReadEntry(TextFile text, int start, int end, bool[]? filter)
    {
        var bytes = text.Bytes;
        var at = end;
        var count = 0;
        var unit = 1;
        for (; at > start && IsDigit(bytes[at - 1]) && end - at < LongestCount; unit *= 10)
        {
            count += (bytes[--at] - '0') * unit;
        }

        var hasCount = at > start && at < end && bytes[at - 1] == ' ';
        var keyEnd = at = hasCount ? at - 1 : end;
        while (at > start && (IsDigit(bytes[at - 1]) || IsLetter(bytes[at - 1])))
        {
            at--;
        }

        if (at < start + 2 || at == keyEnd || bytes[at - 1] != ' ' || !IsLetter(bytes[at]) || !IsDigit(bytes[keyEnd - 1]))
        {
            return false;
        }

        if (filter is not null && !filter[SlotOf(bytes, start, at - 1)])
        {
            return true;
        }

        // A merge may keep both sides' line. The lower count hides less.
        var key = text.GetString(start, keyEnd);
        Entries[key] = Math.Min(hasCount ? count : AnyCount, Entries.TryGetValue(key, out var other) ? other : AnyCount);
        return true;
    }

    private Diagnostic Damage(int number, string line)
    {
        var isNewer = number == 1 && line.StartsWith(Heading, StringComparison.Ordinal)
            && Settings.Keys.ParseNumber(line.Substring(Heading.Length)) > Version;
        var cause = isNewer ? $"{Prose.Quote(line)} is a newer format than this release reads. Update FinalNewline."
            : line.Contains("\uFFFD") ? $"{Prose.Quote(line)} is not valid UTF-8. Save the file as UTF-8."
            : $"{Prose.Quote(line)} is not {(number == 1 ? $"'{Heading}{Version}'" : "a path, a code and a count")}. "
                + "After a merge conflict, keep the lines of both sides and delete the markers.";
        var message = cause + " Until then the baseline holds back no finding, and no file under it is fixed.";
        return new Diagnostic(Codes.InvalidBaseline, Severity.Error, Path, new Position(number, 1), message);
    }
}
