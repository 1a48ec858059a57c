namespace FinalNewline.Package.Tests.Build;

/// <summary>A build leaves alone the files that are not the team's, and those that are being written.</summary>
[TestClass]
public sealed class OwnershipTests : IDisposable
{
    private const string Library = "external/library";
    private const string GlobalReference = $"""
        <Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
        <ItemGroup><GlobalPackageReference Include="FinalNewline.Build" Version="{Packages.Version}" /></ItemGroup></Project>
        """;

    private readonly Workspace _workspace = Workspace.InGit();

    public void Dispose() => _workspace.Dispose();

    [TestMethod]
    [DataRow("Directory.Build.props", $"<Project><ItemGroup>{Workspace.Reference}</ItemGroup></Project>", DisplayName = "A reference")]
    [DataRow("Directory.Packages.props", GlobalReference, DisplayName = "A global reference")]
    public void A_submodule_that_only_inherits_the_package_is_not_checked_fixed_or_recorded(string file, string text)
    {
        _workspace.Write(file, text + "\n");
        AddSubmodule(items: "");

        _workspace.Build(Library + "/Lib", "-t:FinalNewlineCheck;FinalNewlineFix;FinalNewlineBaseline").Passes().Reports();

        Assert.AreEqual("class L { }", _workspace.Read(Library + "/Lib/L.cs"));
        Assert.IsEmpty(Directory.GetFiles(_workspace.Root, ".finalnewline-baseline", SearchOption.AllDirectories));
    }

    [TestMethod]
    public void A_submodule_with_its_own_reference_is_checked()
    {
        AddSubmodule(Workspace.Reference);

        _workspace.Build(Library + "/Lib").Fails().Reports("L.cs error FNL001");
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux | OperatingSystems.Windows)]
    public void A_fixing_build_keeps_the_end_of_its_own_log()
    {
        _workspace.Configure(OperatingSystem.IsWindows() ? "end_of_line = lf" : "end_of_line = crlf");
        _workspace.Project();

        _workspace.Build("App", "-flp:logfile=App/build.log", "-p:FinalNewlineFix=true").Fails().Says("FNL904");

        Assert.Contains("Build FAILED", _workspace.Read("App/build.log"));
    }

    private void AddSubmodule(string items)
    {
        _workspace.Project(Library + "/Lib/Lib.csproj", items: items);
        _workspace.Write(Library + "/Lib/L.cs", "class L { }");
        _workspace.Git("init", "-q", Library);
    }
}
