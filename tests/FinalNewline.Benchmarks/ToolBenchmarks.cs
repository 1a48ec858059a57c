using static FinalNewline.Benchmarks.Packed;

namespace FinalNewline.Benchmarks;

/// <summary>Whole runs of the tool.</summary>
internal sealed class ToolBenchmarks(Packed[] versions)
{
    private readonly Packed _packed = versions[0];

    public void Repositories()
    {
        var folder = Corpus.Create(_packed.In("repository"), 2_000);
        AgainstRipgrep("Check 2,000 clean C# files", folder);
        Corpus.CheckOutWithCrLf(folder);
        AgainstRipgrep("  checked out with autocrlf", folder);

        var old = Corpus.Create(_packed.In("old"), 2_000);
        Corpus.Write(old, 200, isDirty: true);
        versions[^1].Tool(old, "baseline").Run();
        Corpus.PadBaseline(old, 9_800);
        AgainstRipgrep("  200 of them in a baseline of 10,000 entries", old);
        Corpus.PadBaseline(old, 90_000);
        AgainstRipgrep("  of 100,000 entries", old);

        AgainstRipgrep("Check 2,000 files of ten languages, each to be scanned", Corpus.CreateMixed(_packed.In("mixed"), 2_000));
    }

    public void AgainstRipgrep(string title, string folder)
    {
        var commands = versions.ToDictionary(version => version.Name, version => version.Tool(folder, "check"));
        if (Command.IsInstalled("rg"))
        {
            commands["ripgrep"] = new Command(folder, ["rg", "--count", @"[ \t]$", "."], 1);
        }

        var times = Command.MedianSeconds(21, [.. commands.Values]);
        var others = commands.Keys.Zip(times, (name, time) => $"{times[0] / time:0.00} times {name} ({time:0.000} s)").Skip(1);
        Print(title, times[0], string.Join(", ", others));
    }

    public void Peers(string folder)
    {
        var tool = Command.MedianSeconds(21, _packed.Tool(folder, "check"))[0];
        Print("finalnewline check", tool);
        var format = Command.MedianSeconds(1, new Command(folder, ["dotnet", "format", "whitespace", "--folder", "--verify-no-changes"], 2))[0];
        Print("  dotnet format whitespace --folder", format, $"{format / tool:0} times ours");
        if (Command.IsInstalled("eclint"))
        {
            var eclint = Command.MedianSeconds(1, new Command(folder, ["eclint", "check", "**/*.cs"], 255))[0];
            Print("  eclint", eclint, $"{eclint / tool:0} times ours");
        }

        var engine = EngineBenchmark.Measure(folder, _packed.In("engine"));
        Print("  the engine, warm", engine.Seconds, $"{engine.Megabytes:0.0} MB allocated");
    }

    public void Growth()
    {
        foreach (var files in new[] { 10_000, 100_000 })
        {
            var folder = Corpus.Create(_packed.In($"large{files}"), files);
            Measure($"Check {files:N0} clean files", folder);
            Corpus.CheckOutWithCrLf(folder);
            Measure("  checked out with autocrlf", folder);
        }

        void Measure(string title, string folder)
        {
            var checks = Array.ConvertAll(versions, version => version.Tool(folder, "check"));
            var times = Command.MedianSeconds(3, checks);
            for (var i = 0; i < checks.Length; i++)
            {
                Print($"{title}, {versions[i].Name}", times[i], $"peak {checks[i].PeakMegabytes():0} MB");
            }
        }
    }

    public void Fixing()
    {
        var folder = Corpus.Create(_packed.In("dirty"), 2_000);
        Print("Fix 2,000 files", Fix(() => Corpus.Write(folder, 2_000, isDirty: true)));
        var huge = string.Concat(Enumerable.Repeat("    var a = \"b\" + c(d, e); \n", 54_000_000 / 28));
        Print("Fix one file of 54 MB with a fault on every line", Fix(() => File.WriteAllText(Path.Combine(folder, "Huge.cs"), huge), "Huge.cs"));

        double Fix(Action spoil, params string[] paths) => Command.Median([.. Enumerable.Range(0, 3).Select(_ =>
        {
            spoil();
            return _packed.Tool(folder, ["fix", .. paths]).Run();
        })]);
    }
}
