using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Skipping;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>A baseline as it was read. docs/baseline.md describes the formats, all of which every later release must read.</summary>
internal sealed class BaselineFile(string path)
{
    public const string Name = SkipByName.Baseline;
    public const string Heading = "finalnewline-baseline ";
    public const int LatestVersion = 2;

    public readonly string Path = path;
    public readonly BaselineNames Names = new(path);

    /// <summary>Null if the file is missing or damaged.</summary>
    public EntryIndex? Index;
    public int Version = LatestVersion;

    /// <summary>Null if there is no such file.</summary>
    public ArraySegment<byte>? Bytes;

    /// <summary>The first marker of a merge conflict, if it has any. Both sides have been read.</summary>
    public BaselineConflict? Conflict;

    /// <summary>Why it could not be read, if so.</summary>
    public Diagnostic? ReadError;

    /// <summary>The entries of all files, by name.</summary>
    public Dictionary<string, FileEntries> Files => Index?.ParseAll() ?? [];

    /// <summary>Why it cannot be used, if it cannot. Only a run that is to write it takes a conflict.</summary>
    public Diagnostic? ProblemFor(bool acceptsConflicts) => acceptsConflicts ? ReadError : Conflict ?? ReadError;

    public FileEntries? EntriesOf(string path) => Index?.Find(Names.NameOf(path));

    public static BaselineFile Read(string path)
    {
        var baseline = new BaselineFile(path);
        try
        {
            if (InputTracker.FileExists(path))
            {
                var reader = new FileReader();
                reader.ReadThroughLinks(path, Limits.TextFileBytes);
                baseline.Bytes = reader.Bytes;
                baseline.ReadError = new BaselineParser(baseline, new TextFile(reader.Buffer, reader.Length)).Parse();
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is LimitException)
        {
            var message = $"The baseline could not be read: {FileErrors.Cause(error)}.";
            baseline.ReadError = new Diagnostic(Codes.InvalidBaseline, path, message);
        }

        return baseline;
    }
}
