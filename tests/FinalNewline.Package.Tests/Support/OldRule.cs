using System.Formats.Tar;

namespace FinalNewline.Package.Tests.Support;

/// <summary>Compiles the sample rule of an earlier release against that release, and runs it with today's packages.</summary>
internal static class OldRule
{
    public static void AssertLoads(string commit)
    {
        var archive = Shell.Run(Repository.Root, ["git", "archive", commit]);
        if (archive.ExitCode != 0)
        {
            Assert.Inconclusive($"This clone lacks the release's commit {commit}.");
        }

        using var workspace = new Workspace();
        TarFile.ExtractToDirectory(
            new MemoryStream(archive.Bytes),
            Directory.CreateDirectory(workspace["old"]).FullName,
            overwriteFiles: true);
        workspace.Project(
            "Rules/Rules.csproj",
            "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>latest</LangVersion><ImplicitUsings>enable</ImplicitUsings>",
            """
            <ProjectReference Include="../old/src/FinalNewline/FinalNewline.csproj" />
            <Compile Include="../old/samples/OwnRule/Team.Rules/NoBreakSpace.cs" />
            """);
        workspace.Build("Rules", "-o", "rules").Passes();
        workspace.Project(items: Workspace.Reference + """<FinalNewlineRules Include="../rules/Rules.dll" />""");
        workspace.Write("App/A.cs", Sandbox.Utf8("class\u00A0A { }\n"));

        workspace.Build("App").Fails().Reports("A.cs error TEAM001");
        workspace.Tool("fix", "App", "--rules", "rules/Rules.dll").Passes();
        Assert.AreEqual("class A { }\n", workspace.Read("App/A.cs"));
    }
}
