using static FinalNewline.Benchmarks.Packed;

namespace FinalNewline.Benchmarks;

/// <summary>Whole runs of the tool.</summary>
internal sealed class ToolBenchmarks(Packed packed)
{
    public void Repositories()
    {
        var folder = Corpus.Create(packed.In("repository"), 2_000);
        AgainstRipgrep("Check 2,000 clean C# files", folder);
        Corpus.CheckOutWithCrLf(folder);
        AgainstRipgrep("  checked out with autocrlf", folder);

        var old = Corpus.Create(packed.In("old"), 2_000);
        Corpus.Write(old, 200, isDirty: true);
        packed.Tool(old, "baseline").Run();
        Corpus.PadBaseline(old, 9_800);
        AgainstRipgrep("  200 of them in a baseline of 10,000 entries", old);
        Corpus.PadBaseline(old, 90_000);
        AgainstRipgrep("  of 100,000 entries", old);

        AgainstRipgrep("Check 2,000 files of ten languages, each to be scanned", Corpus.CreateMixed(packed.In("mixed"), 2_000));
    }

    public void AgainstRipgrep(string title, string folder)
    {
        var check = packed.Tool(folder, "check");
        if (!Command.IsInstalled("rg"))
        {
            Print(title, Command.MedianSeconds(21, check)[0]);
            return;
        }

        var times = Command.MedianSeconds(21, check, new Command(folder, ["rg", "--count", @"[ \t]$", "."], 1));
        Print(title, times[0], $"{times[0] / times[1]:0.0} times ripgrep ({times[1]:0.000} s)");
    }

    public void Peers(string folder)
    {
        var tool = Command.MedianSeconds(21, packed.Tool(folder, "check"))[0];
        Print("finalnewline check", tool);
        var format = Command.MedianSeconds(1, new Command(folder, ["dotnet", "format", "whitespace", "--folder", "--verify-no-changes"], 2))[0];
        Print("  dotnet format whitespace --folder", format, $"{format / tool:0} times ours");
        if (Command.IsInstalled("eclint"))
        {
            var eclint = Command.MedianSeconds(1, new Command(folder, ["eclint", "check", "**/*.cs"], 255))[0];
            Print("  eclint", eclint, $"{eclint / tool:0} times ours");
        }

        var engine = EngineBenchmark.Measure(folder, packed.In("engine"));
        Print("  the engine, warm", engine.Seconds, $"{engine.Megabytes:0.0} MB allocated");
    }

    public void Growth()
    {
        foreach (var files in new[] { 10_000, 100_000 })
        {
            var folder = Corpus.Create(packed.In($"large{files}"), files);
            Measure($"Check {files:N0} clean files", folder);
            Corpus.CheckOutWithCrLf(folder);
            Measure("  checked out with autocrlf", folder);
        }

        void Measure(string title, string folder) =>
            Print(title, Command.MedianSeconds(3, packed.Tool(folder, "check"))[0], $"peak {packed.Tool(folder, "check").PeakMegabytes():0} MB (target: 250)");
    }

    public void Fixing()
    {
        var folder = Corpus.Create(packed.In("dirty"), 2_000);
        Print("Fix 2,000 files", Fix(() => Corpus.Write(folder, 2_000, isDirty: true)));
        var huge = string.Concat(Enumerable.Repeat("    var a = \"b\" + c(d, e); \n", 54_000_000 / 28));
        Print("Fix one file of 54 MB with a fault on every line", Fix(() => File.WriteAllText(Path.Combine(folder, "Huge.cs"), huge), "Huge.cs"));

        double Fix(Action spoil, params string[] paths) => Command.Median([.. Enumerable.Range(0, 3).Select(_ =>
        {
            spoil();
            return packed.Tool(folder, ["fix", .. paths]).Run();
        })]);
    }
}
