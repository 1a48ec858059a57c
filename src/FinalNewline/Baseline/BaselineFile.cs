using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>A baseline as it was read. docs/baseline.md describes the formats, all of which every later release must read.</summary>
internal sealed class BaselineFile(string path)
{
    public const string Name = SkippedNames.Baseline;
    public const string Heading = "finalnewline-baseline ";
    public const int LatestVersion = 2;

    public readonly string Path = path;
    public readonly BaselineNames Names = new(path);

    /// <summary>By the files' names. Empty where there is a problem.</summary>
    public readonly Dictionary<string, FileEntries> Files = [];

    public int Version = LatestVersion;

    /// <summary>Null if there is no such file.</summary>
    public ArraySegment<byte>? Bytes;

    /// <summary>It holds the markers of a merge conflict, and both sides have been read.</summary>
    public bool HasConflict;

    /// <summary>Why it cannot be used, if it cannot.</summary>
    public Diagnostic? Problem;

    public FileEntries? EntriesOf(string path) => Files.TryGetValue(Names.NameOf(path), out var entries) ? entries : null;

    /// <summary>Every line is checked, but the entries of other files than <paramref name="only"/> may be left out.</summary>
    public static BaselineFile Read(string path, bool takesConflicts, List<FileResult>? only = null)
    {
        var baseline = new BaselineFile(path);
        try
        {
            if (Watch.FileExists(path))
            {
                var reader = new FileReader();
                reader.ReadThroughLinks(path, Limits.TextFileBytes);
                baseline.Bytes = reader.Bytes;
                var filter = only is null ? null : NameFilter.For(only.ConvertAll(file => baseline.Names.NameOf(file.Path)));
                baseline.Problem = new BaselineParser(baseline, new TextFile(reader.Buffer, reader.Length), filter).Parse(takesConflicts);
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is LimitException)
        {
            var message = $"The baseline could not be read: {FileErrors.Cause(error)}.";
            baseline.Problem = new Diagnostic(Codes.InvalidBaseline, Severity.Error, path, default, message);
        }

        if (baseline.Problem is not null)
        {
            baseline.Files.Clear();
        }

        return baseline;
    }
}
