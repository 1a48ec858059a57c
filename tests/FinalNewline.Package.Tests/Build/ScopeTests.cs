namespace FinalNewline.Package.Tests.Build;

[TestClass]
public sealed class ScopeTests
{
    private const string ProjectScope = "-p:FinalNewlineScope=Project";

    [TestMethod]
    public void Only_the_project_scope_takes_the_other_item_types()
    {
        string[] types = ["Page", "EmbeddedResource", "AdditionalFiles", "AvaloniaXaml", "MauiXaml", "Protobuf", "PostDeploy"];
        using var workspace = new Workspace();
        workspace.Project(items: Workspace.Reference + string.Concat(types.Select(type => $"""<{type} Include="../{type}.txt" />""")));
        foreach (var type in types)
        {
            workspace.Write(type + ".txt", "a");
        }

        workspace.Build("App").Passes();
        var failed = workspace.Build("App", ProjectScope).Fails();

        CollectionAssert.IsSubsetOf(types, failed.Diagnostics().Select(found => Path.GetFileNameWithoutExtension(found.Path)).ToList());
        workspace.Follow(failed).Passes();
        Assert.AreEqual("a\n", workspace.Read("Page.txt"));
    }

    [TestMethod]
    public void Shared_imports_are_reported_once_and_fixed_without_a_new_restore()
    {
        using var workspace = Workspace.InGit();
        workspace.Project("src/A/A.csproj");
        workspace.Project("src/B/B.csproj");
        workspace.Solution("src/A/A.csproj", "src/B/B.csproj");
        workspace.Write("src/A/A.csproj", workspace.Read("src/A/A.csproj").TrimEnd());
        workspace.Write("Directory.Build.props", "<Project />");
        workspace.Write("src/Directory.Build.props", "<Project><Import Project=\"../Directory.Build.props\" /></Project>\n");
        workspace.Write("Directory.Build.targets", "<Project />");
        workspace.Write("src/Directory.Build.targets", "<Project />\n");

        var failed = workspace.Build(ProjectScope, "-m:1", "-clp:NoSummary").Fails();
        var reporters = failed.Lines.Where(line => line.Contains("Directory.Build.props(", StringComparison.Ordinal)).Distinct();
        Assert.HasCount(1, reporters);

        workspace.Build(ProjectScope, "-p:FinalNewlineFix=true").Passes();
        Assert.AreEqual("<Project />\n", workspace.Read("Directory.Build.props"));
        Assert.AreEqual("<Project />", workspace.Read("Directory.Build.targets"), "Nothing imports this one.");
        Assert.EndsWith("\n", workspace.Read("src/A/A.csproj"));
        workspace.Build(ProjectScope).Passes().Says("up-to-date for restore");
    }

    [TestMethod]
    public void An_import_from_above_the_repository_is_left_alone()
    {
        using var workspace = new Workspace();
        workspace.Project("repo/App.csproj");
        workspace.Git("init", "repo");
        workspace.Write("Directory.Build.props", "<Project />");

        workspace.Build("repo", ProjectScope, "-t:FinalNewlineFix").Passes();

        Assert.AreEqual("<Project />", workspace.Read("Directory.Build.props"));
    }

    [TestMethod]
    public void An_unknown_scope_names_the_valid_ones()
    {
        using var workspace = new Workspace();
        workspace.Project();

        workspace.Build("App", "-p:FinalNewlineScope=All").Fails().Says("FNL900").Says("Items or Project");
    }
}
