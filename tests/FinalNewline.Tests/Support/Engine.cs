using System.Text;
using FinalNewline.Checking;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Reporting;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Tests.Support;

/// <summary>Short ways into the engine. In text, each character is one byte.</summary>
internal static class Engine
{
    private static readonly Hints Hints = new("FIX", "UNSAFE-FIX", "INIT", printsFullPaths: false);

    public static TextFile Text(string bytes, bool expectUtf16 = false) => new(Encoding.Latin1.GetBytes(bytes), bytes.Length, expectUtf16);

    public static SyntaxMap Scan(string file, string bytes) => Catalog.OfName(file).Scan(Text(bytes));

    public static ConfigFile Config(string bytes)
    {
        var config = new ConfigFile(Path.GetFullPath("/repo/.editorconfig"));
        ConfigParser.Parse(config, Encoding.Latin1.GetBytes(bytes), bytes.Length);
        return config;
    }

    public static Checking.Analysis Analyse(string rules, string file, string bytes)
    {
        var set = new RuleSet(Config("[*]\n" + rules).Sections[0].Pairs, new RunOptions(Path.GetFullPath("/repo")));
        var text = Text(bytes, set.Settings.ExpectsUtf16);
        return new Checking.Analysis(new Document(Path.GetFullPath("/repo/" + file), text, set.Settings), set.Rules, Detail.Occurrences);
    }

    public static string Fix(string rules, string file, string bytes, bool allowUnsafe = false) =>
        Analyse(rules, file, bytes).Fix(allowUnsafe, out _) is { } result ? Encoding.Latin1.GetString(result) : bytes;

    public static string Codes(this Checking.Analysis analysis) => string.Join(' ', analysis.Findings.Select(finding => finding.Rule.Code));

    /// <summary>Runs on real files: the named ones, or all but Git's and the configuration.</summary>
    public static CheckRun Run(this Sandbox sandbox, Action<RunOptions> configure = null, params string[] names)
    {
        var options = new RunOptions(sandbox.Root);
        configure?.Invoke(options);
        var paths = names.Length > 0
            ? names.Select(name => sandbox[name])
            : Directory.GetFiles(sandbox.Root, "*", SearchOption.AllDirectories)
                .Where(path => !path.Contains(".git", StringComparison.Ordinal) && Path.GetFileName(path) != ".editorconfig");
        return CheckRun.Execute([.. paths.Select(path => new FileJob(path))], options);
    }

    public static CheckRun Check(this Sandbox sandbox, params string[] names) => sandbox.Run(null, names);

    public static CheckRun Fix(this Sandbox sandbox, params string[] names) => sandbox.Run(options => options.Fix = true, names);

    public static List<Diagnostic> Diagnostics(this CheckRun run)
    {
        var report = new Report(run, Hints);
        return [.. report.Notices, .. report.Findings];
    }

    public static string Codes(this CheckRun run) => string.Join(' ', run.Diagnostics().Select(diagnostic => diagnostic.Code));
}
