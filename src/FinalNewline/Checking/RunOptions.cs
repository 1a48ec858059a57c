using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Rules;

namespace FinalNewline.Checking;

/// <summary>What a front end asks of a run.</summary>
internal sealed class RunOptions(string baseFolder)
{
    /// <summary>The project's folder, or the current one.</summary>
    public readonly string BaseFolder = baseFolder;

    /// <summary>Package, SDK and output folders, without closing separators.</summary>
    public readonly List<string> ForeignRoots = [];

    public readonly HashSet<string> SilencedCodes = new(StringComparer.OrdinalIgnoreCase);

    public bool Fix;
    public bool AllowUnsafe;
    public bool IgnoresBaseline;
    public Detail Detail;

    /// <summary>Where the front end has one of its own.</summary>
    public GitSession? Git;

    /// <summary>Where to remember the results, if anywhere.</summary>
    public string? RecordPath;

    /// <summary>If set, it gets each fixed file's path, old bytes and new bytes, from any thread, and nothing is written.</summary>
    public Action<string, ArraySegment<byte>, ArraySegment<byte>>? Preview;

    /// <summary>If set, it gets each text that is read, from any thread, and files are read even where no rule applies.</summary>
    public Action<Document>? Observer;

    /// <summary>Gets the number of files done in the current stage, and of those in it, from any thread.</summary>
    public Action<int, int>? Progress;

    public FileSwap? Swap;
    public CancellationToken Cancellation;
}
