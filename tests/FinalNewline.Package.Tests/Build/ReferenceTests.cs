namespace FinalNewline.Package.Tests.Build;

[TestClass]
public sealed class ReferenceTests
{
    private const string Leaking = $"""<PackageReference Include="FinalNewline.Build" Version="{Packages.Version}" />""";

    [TestMethod]
    public void Dotnet_add_package_is_the_whole_set_up()
    {
        using var workspace = new Workspace();
        workspace.Project(items: "");
        workspace.Write("App/a.txt", "a");

        workspace.Dotnet("add", "App", "package", "finalnewline.build", "--version", Packages.Version).Passes();

        Assert.Contains("<PrivateAssets>all</PrivateAssets>", workspace.Read("App/App.csproj"));
        workspace.Build("App").Fails().Reports("a.txt error FNL001");
    }

    [TestMethod]
    public void A_global_package_reference_is_a_direct_one()
    {
        using var workspace = new Workspace();
        workspace.Write("Directory.Packages.props", $"""
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><GlobalPackageReference Include="FinalNewline.Build" Version="{Packages.Version}" /></ItemGroup>
            </Project>
            """);
        workspace.Project(items: "");
        workspace.Write("App/a.txt", "a");

        workspace.Build("App").Fails().Reports("a.txt error FNL001");
    }

    [TestMethod]
    [DataRow("""<ProjectReference Include="../Lib/Lib.csproj" />""")]
    [DataRow("""<PackageReference Include="Leaking.Lib" Version="1.0.0" />""")]
    public void A_transitive_reference_is_off_until_the_project_opts_in(string reference)
    {
        using var workspace = new Workspace();
        workspace.Project("Lib/Lib.csproj", "<PackageId>Leaking.Lib</PackageId>", Leaking);
        workspace.Project(properties: "<RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>", items: reference);
        workspace.Write("App/a.txt", "a");
        Directory.CreateDirectory(workspace["feed"]);
        if (reference.Contains("Leaking", StringComparison.Ordinal))
        {
            workspace.Dotnet("pack", "Lib", "-o", "feed").Passes();
        }

        workspace.Build("App").Passes().Reports();
        workspace.BuildAgain("App", "-p:FinalNewlineMode=Check").Fails().Reports("a.txt error FNL001");
    }
}
