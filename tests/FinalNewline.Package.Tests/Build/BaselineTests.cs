namespace FinalNewline.Package.Tests.Build;

[TestClass]
public sealed class BaselineTests
{
    [TestMethod]
    public void An_old_solution_is_adopted_without_a_change_and_only_new_faults_fail()
    {
        using var workspace = Workspace.InGit();
        foreach (var name in new[] { "One", "Two" })
        {
            workspace.Project($"{name}/{name}.csproj", name == "One" ? Workspace.TwoFrameworks : "");
            Array.ForEach([.. Enumerable.Range(0, 10)], number => workspace.Write($"{name}/Old{number}.cs", "// old"));
        }

        workspace.Solution("One/One.csproj", "Two/Two.csproj");

        Assert.AreEqual(1, workspace.Build("-m:1").Fails().Says("-t:FinalNewlineBaseline").Diagnostics().Count(found => found.Code == "FNL102"));
        workspace.BuildAgain("-t:FinalNewlineBaseline", "-m:2", "-warnaserror").Passes().Says("holds 20 findings");
        workspace.Tool("check").Passes().Says("The baseline holds back 20 findings.");

        workspace.Write("Two/New.cs", "// new");
        workspace.BuildAgain("-t:FinalNewlineCheck").Fails().Reports("New.cs error FNL001");
        workspace.BuildAgain("-p:FinalNewlineFix=true").Passes();
        Assert.AreEqual(("// new\n", "// old"), (workspace.Read("Two/New.cs"), workspace.Read("Two/Old0.cs")));

        workspace.BuildAgain("Two", "-t:FinalNewlineFix", "-p:FinalNewlineNoBaseline=true").Passes().Says("10 files");
        workspace.Tool("baseline", "--prune").Passes().Says("holds 10 findings");
        workspace.Tool("fix", "--no-baseline").Passes().Says("fixed 10");
    }
}
