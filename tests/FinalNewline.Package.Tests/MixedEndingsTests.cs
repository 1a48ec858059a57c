namespace FinalNewline.Package.Tests;

[TestClass]
public sealed class MixedEndingsTests : IDisposable
{
    private const string OptIn = "dotnet_diagnostic.FNL015.severity = error";
    private const string Mixed = "// a\r\n// b\n// c\r\n";

    private readonly Workspace _workspace = Workspace.InGit(OptIn);

    public void Dispose() => _workspace.Dispose();

    [TestMethod]
    public void They_fail_a_build_until_they_are_in_the_baseline()
    {
        _workspace.Project();
        _workspace.Write("App/A.cs", Mixed);

        _workspace.Build("App").Fails().Reports("A.cs error FNL015");
        _workspace.Tool("baseline").Passes();

        _workspace.BuildAgain("App", "-t:FinalNewlineCheck").Passes().Reports();
    }

    [TestMethod]
    public void New_only_reports_a_file_that_was_not_mixed_before()
    {
        _workspace.Write("Old.cs", Mixed);
        _workspace.Write("New.cs", "// a\r\n");
        _workspace.Commit();
        _workspace.WriteEach(Mixed + "// d\r\n", "Old.cs", "New.cs");

        _workspace.Tool("check", "--since", "HEAD", "--new-only").Fails().Reports("New.cs error FNL015");
    }

    [TestMethod]
    [DataRow("--force", "", true)]
    [DataRow("--add", Sandbox.FinalNewline, true)]
    [DataRow("--add", "end_of_line = lf", false)]
    public void Init_turns_the_rule_on_where_it_leaves_end_of_line_out(string option, string rules, bool isTurnedOn)
    {
        _workspace.Configure(rules);

        _workspace.Tool("init", option).Passes();

        Assert.AreEqual(isTurnedOn, _workspace.Read(".editorconfig").Contains(OptIn, StringComparison.Ordinal));
    }
}
