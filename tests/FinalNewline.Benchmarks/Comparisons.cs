using System.Globalization;
using System.Text.RegularExpressions;

namespace FinalNewline.Benchmarks;

/// <summary>Packs the repository, and measures the packages as a user would get them.</summary>
internal sealed class Comparisons
{
    private const string Version = "0.0.0-benchmarks";

    private readonly string _scratch;
    private readonly string _feed;
    private readonly string _tool;

    public Comparisons(string scratch)
    {
        (_scratch, _feed, _tool) = (scratch, Path.Combine(scratch, "feed"), Path.Combine(scratch, "tool", "finalnewline"));
        var repository = (string)AppContext.GetData("FinalNewline.Repository");
        new Command(repository, ["dotnet", "pack", "-c", "Release", "-o", _feed, "--artifacts-path", In("artifacts"), $"-p:Version={Version}"]).Run();
        Environment.SetEnvironmentVariable("NUGET_PACKAGES", In("packages"));
        new Command(scratch, ["dotnet", "tool", "install", "FinalNewline.Tool", "--version", Version, "--source", _feed, "--tool-path", In("tool")]).Run();
    }

    public void NoOpBuild()
    {
        var folder = Corpus.Create(In("project"), 200);
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><RestoreSources>{_feed}</RestoreSources></PropertyGroup>
              <ItemGroup><PackageReference Include="FinalNewline.Build" Version="{Version}" PrivateAssets="all" /></ItemGroup>
            </Project>
            """);

        // The difference is smaller than a shared machine's drift, so each build is compared with its neighbour.
        var rounds = Command.Rounds(61, Build("Off"), Build("Check"));
        var added = Command.Median(rounds.ConvertAll(round => (round[1] / round[0]) - 1));

        var whole = Command.Median(rounds.ConvertAll(round => round[0]));
        Print("No-op build of 200 files", whole, $"Check adds {added:0.0%} (target: at most 8%)");

        var summary = new Command(folder, [.. Build("Check").Words, "-clp:PerformanceSummary"]);
        var own = Command.Median([.. Enumerable.Range(0, 11).Select(_ =>
        {
            summary.Run();
            return Regex.Matches(summary.LastOutput, @"(\d+) ms +_FinalNewline")
                .Sum(target => int.Parse(target.Groups[1].Value, CultureInfo.InvariantCulture)) / 1e3;
        })]);
        Print("  our targets, by MSBuild's own clock", own, $"{own / whole:0.0%} of it");

        Command Build(string mode) => new(folder, ["dotnet", "build", "-tl:off", "-p:FinalNewlineMode=" + mode]);
    }

    public void Peers(string folder)
    {
        var files = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);
        Console.WriteLine($"{files.Length:N0} C# files, {files.Sum(file => new FileInfo(file).Length) / 1e6:0.0} MB");
        var tool = Command.MedianSeconds(21, Check(folder))[0];
        Print("  finalnewline check", tool);
        var format = Command.MedianSeconds(3, new Command(folder, ["dotnet", "format", "whitespace", "--folder", "--verify-no-changes"], 2))[0];
        Print("  dotnet format whitespace --folder", format, $"{format / tool:0} times ours (target: at least 50)");
        if (Command.IsInstalled("eclint"))
        {
            var eclint = Command.MedianSeconds(1, new Command(folder, ["eclint", "check", "**/*.cs"], 255))[0];
            Print("  eclint", eclint, $"{eclint / tool:0} times ours");
        }

        var engine = EngineBenchmark.Measure(folder, In("engine"));
        Print("  the engine, warm", engine.Seconds, $"{engine.Megabytes:0.0} MB allocated");
        if (Command.IsInstalled("rg"))
        {
            var ripgrep = Command.MedianSeconds(21, new Command(folder, ["rg", "--count", "--glob", "*.cs", @"[ \t]$", "."], 1))[0];
            Print("  ripgrep, one pattern", ripgrep, $"the engine takes {engine.Seconds / ripgrep:0.0} times as long (target: at most 2)");
        }
    }

    public void Growth(string small, string large)
    {
        var checks = Command.MedianSeconds(7, Check(small), Check(large));
        Print("Check 2,000 files", checks[0]);
        Print("  20,000 files", checks[1], $"{checks[1] / checks[0]:0.0} times (target: at most 11), peak {Check(large).PeakMegabytes():0} MB (target: 150)");

        var (few, many) = (Fix(small, 2_000), Fix(large, 20_000));
        Corpus.Write(large, 20_000, isDirty: true);
        Print("Fix 2,000 files, all dirty", few);
        Print("  20,000 files", many, $"{many / few:0.0} times, peak {new Command(large, [_tool, "fix"]).PeakMegabytes():0} MB");

        double Fix(string folder, int files) => Command.Median([.. Enumerable.Range(0, 3).Select(_ =>
        {
            Corpus.Write(folder, files, isDirty: true);
            return new Command(folder, [_tool, "fix"]).Run();
        })]);
    }

    public string In(string name) => Path.Combine(_scratch, name);

    private static void Print(string work, double seconds, string remark = "") => Console.WriteLine($"{work,-38}{seconds,8:0.000} s  {remark}".TrimEnd());

    private Command Check(string folder) => new(folder, [_tool, "check"], 1);
}
