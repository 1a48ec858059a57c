using System.Globalization;
using System.Text.RegularExpressions;
using static FinalNewline.Benchmarks.Packed;

namespace FinalNewline.Benchmarks;

/// <summary>No-op builds.</summary>
internal sealed class BuildBenchmarks(Packed[] versions)
{
    private const int Projects = 20;
    private const int Pairs = 21;

    private readonly Packed _packed = versions[0];

    /// <summary>The difference is smaller than a shared machine's drift, so each build is compared with its neighbour.</summary>
    public void Solutions()
    {
        var folder = Solution("crlf", isAsOnWindows: true);
        foreach (var reusesNodes in (bool[])[false, true])
        {
            var rounds = Command.Rounds(Pairs, NoOp(folder, "Off", reusesNodes), NoOp(folder, "Check", reusesNodes));
            var added = rounds.ConvertAll(round => (round[1] / round[0]) - 1).Order().ToList();
            var quarter = added.Count / 4;
            Print(
                $"No-op, 20 projects under autocrlf, {(reusesNodes ? "reused" : "new")} nodes",
                Command.Median(rounds.ConvertAll(round => round[0])),
                $"Check adds {Command.Median(added):0.0%}, quartiles {added[quarter]:0.0%} and {added[^(quarter + 1)]:0.0%}");
        }

        new Command(folder, ["dotnet", "build-server", "shutdown"]).Run();
    }

    /// <summary>Both times come from the same build, so the machine's drift cancels. On one node, our targets never overlap with others.</summary>
    public void SolutionShares() => ForEachSolution((title, folder) =>
    {
        var build = new Command(folder, [.. Build(folder, "Check").Words, "-m:1"]);
        var rounds = Enumerable.Range(0, 7).Select(_ => TimeOf(build)).ToList();
        var added = Command.Median(rounds.ConvertAll(round => round.Own / (round.Whole - round.Own)));
        Print(title, Command.Median(rounds.ConvertAll(round => round.Whole)), $"our targets add {added:0.0%}");
    });

    public void OneProject()
    {
        (string Name, Action<string> Change)[] cases =
        [
            ("Our targets in a no-op build of 200 clean files", _ => { }),
            ("  10 of them with warnings", folder => Corpus.Write(folder, 10, isDirty: true)),
            ("  and 20 ignored files instead", folder => Array.ForEach([.. Enumerable.Range(0, 20)], number => AddBundle(folder, number))),
            ("  or all 200 in a baseline of 10,000 entries", AddBaseline),
        ];
        var builds = cases.SelectMany((each, index) => versions.Select(version =>
        {
            var folder = version.In($"project{index}");
            WriteProject(folder, 200, version);
            Corpus.Commit(folder, "dotnet_diagnostic.FNL004.severity = warning\n");
            each.Change(folder);
            return Settled(Build(folder, "Check"));
        })).ToArray();

        var rounds = Enumerable.Range(0, 15).Select(_ => Array.ConvertAll(builds, build => TimeOf(build).Own)).ToList();
        var medians = builds.Select((_, index) => Command.Median(rounds.Select(round => round[index]))).Chunk(versions.Length).ToList();
        for (var i = 0; i < cases.Length; i++)
        {
            var older = versions.Length > 1 ? $"; {versions[1].Name}: {medians[i][1]:0.000} s" : "";
            Print(cases[i].Name, medians[i][0], $"{medians[i][0] / medians[0][0]:0.00} times clean{older}");
        }
    }

    private static Command Build(string folder, string mode) => new(folder, ["dotnet", "build", "-tl:off", "-p:FinalNewlineMode=" + mode]);

    private static Command NoOp(string folder, string mode, bool reusesNodes)
    {
        var build = new Command(folder, [.. Restored(Build(folder, mode)).Words, $"-nodeReuse:{reusesNodes}"]);
        build.Variables["MSBUILDDISABLENODEREUSE"] = reusesNodes ? "0" : "1";
        return build;
    }

    // The cache trusts no file that is younger than two seconds.
    private static Command Settled(Command build)
    {
        Thread.Sleep(2500);
        build.Run();
        return build;
    }

    private static Command Restored(Command build) => new(build.Folder, [.. build.Words, "--no-restore"]);

    // Ours is by MSBuild's own clock.
    private static (double Own, double Whole) TimeOf(Command build)
    {
        var summary = new Command(build.Folder, [.. Restored(build).Words, "-clp:PerformanceSummary"]);
        var whole = summary.Run();
        var targets = Regex.Matches(summary.LastOutput, @"(\d+) ms +_FinalNewline");
        return (targets.Sum(target => int.Parse(target.Groups[1].Value, CultureInfo.InvariantCulture)) / 1e3, whole);
    }

    private static void AddBundle(string folder, int number) => File.WriteAllText(Path.Combine(folder, $"{number}.bundle.js"), "f();\t");

    private void AddBaseline(string folder)
    {
        Corpus.Write(folder, 200, isDirty: true);
        versions[^1].Tool(folder, "baseline").Run();
        Corpus.PadBaseline(folder, 9800);
    }

    private void ForEachSolution(Action<string, string> measure)
    {
        measure("No-op, 20 projects of 100 files", Solution("lf", isAsOnWindows: false));
        measure("  with autocrlf, and an ignored bundle in each", Solution("crlf", isAsOnWindows: true));
    }

    private string Solution(string name, bool isAsOnWindows)
    {
        var folder = _packed.In("solution-" + name);
        if (Directory.Exists(folder))
        {
            return folder;
        }

        var projects = Enumerable.Range(0, Projects).Select(number => $"P{number}").ToList();
        projects.ForEach(project => WriteProject(Path.Combine(folder, project), 100, _packed));
        var entries = projects.Select(project => $"<Project Path=\"{project}/{project}.csproj\" />");
        File.WriteAllLines(Path.Combine(folder, "All.slnx"), ["<Solution>", .. entries, "</Solution>"]);
        Corpus.Commit(folder);
        if (isAsOnWindows)
        {
            Corpus.CheckOutWithCrLf(folder);
            projects.ForEach(project => AddBundle(Path.Combine(folder, project), 0));
        }

        return Settled(Build(folder, "Check")).Folder;
    }

    private static void WriteProject(string folder, int files, Packed packed)
    {
        Corpus.Write(folder, files, isDirty: false);
        File.WriteAllText(Path.Combine(folder, Path.GetFileName(folder) + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><RestoreSources>{packed.Feed}</RestoreSources></PropertyGroup>
              <ItemGroup><PackageReference Include="FinalNewline.Build" Version="{packed.Version}" PrivateAssets="all" /></ItemGroup>
            </Project>

            """.ReplaceLineEndings("\n"));
    }
}
