using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.OwnRules;
using FinalNewline.Rules;
using FinalNewline.Settings;

namespace FinalNewline.Checking;

/// <summary>What a front end asks of a run.</summary>
internal sealed class RunOptions(string baseFolder)
{
    /// <summary>The project's folder, or the current one.</summary>
    public readonly string BaseFolder = baseFolder;

    /// <summary>Package, SDK and output folders, without closing separators.</summary>
    public readonly List<string> ForeignRoots = [];

    public readonly HashSet<string> SilencedCodes = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A team's own, or null.</summary>
    public List<OwnRule>? OwnRules;

    /// <summary>Differs whenever their code does.</summary>
    public string OwnRulesIdentity = "";

    /// <summary>Every file counts as if it had <c>generated_code = false</c>.</summary>
    public bool TakesGenerated;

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

    public IEnumerable<Rule> AllRules => Rule.All.Concat(OwnRules ?? []);

    /// <exception cref="RuleException">An assembly does not load, or holds no rule that can be used.</exception>
    public void LoadRules(IEnumerable<string> assemblies) => OwnRules = RuleAssembly.LoadRules(assemblies, out OwnRulesIdentity);

    public bool TakesGeneratedFilesOf(FileSettings? settings) => TakesGenerated || settings?.Is(Keys.GeneratedCode, "false") == true;
}
