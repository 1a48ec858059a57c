using System.Text.Json.Nodes;

namespace FinalNewline.Package.Tests.Support;

/// <summary>A model of Visual Studio's up-to-date check for our set, after docs/up-to-date-check.md in dotnet/project-system.</summary>
internal sealed class UpToDateCheck(Workspace workspace)
{
    private const string InsideVisualStudio = "-p:BuildingInsideVisualStudio=true";
    private const string Inputs = "CollectUpToDateCheckInputDesignTime";
    private const string Outputs = "CollectUpToDateCheckOutputDesignTime";

    private DateTime _lastSuccessfulBuildStart;

    public Ran Build(params string[] arguments)
    {
        var start = DateTime.UtcNow;
        var ran = workspace.Build(["App", InsideVisualStudio, .. arguments]);
        _lastSuccessfulBuildStart = ran.ExitCode == 0 ? start : _lastSuccessfulBuildStart;
        return ran;
    }

    /// <summary>Every input and output must exist, and no input may be newer than an output or than the last successful build.</summary>
    public bool IsUpToDate()
    {
        var targets = workspace.Write("obj/DesignTime.targets", $"""
            <Project>
              <Target Name="{Inputs}" Returns="@(UpToDateCheckInput)" />
              <Target Name="{Outputs}" Returns="@(UpToDateCheckOutput)" />
            </Project>
            """);
        var ran = workspace.Dotnet(
            "msbuild", "App", InsideVisualStudio, "-p:DesignTimeBuild=true", $"-p:CSharpDesignTimeTargetsPath={targets}",
            $"-getTargetResult:{Inputs},{Outputs}");
        var results = JsonNode.Parse(ran.Passes().Output)["TargetResults"];
        var inputs = FilesOf(results[Inputs]);
        var outputs = FilesOf(results[Outputs]);
        var limit = outputs.Select(File.GetLastWriteTimeUtc).Append(_lastSuccessfulBuildStart).Min();
        return inputs.Concat(outputs).All(File.Exists) && inputs.TrueForAll(input => File.GetLastWriteTimeUtc(input) <= limit);
    }

    private static List<string> FilesOf(JsonNode result) =>
        [.. result["Items"].AsArray().Where(item => (string)item["Set"] == "FinalNewline").Select(item => (string)item["Identity"])];
}
