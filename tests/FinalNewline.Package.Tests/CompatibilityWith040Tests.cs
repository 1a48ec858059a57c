using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace FinalNewline.Package.Tests;

/// <summary>Each test contains something as a user of 0.4.0 wrote it. Never adapt one to a later release.</summary>
[TestClass]
public sealed class CompatibilityWith040Tests
{
    private const string Release = "098a8b8";

    [TestMethod]
    public void The_report_formats_of_0_4_0_keep_their_fields()
    {
        using var workspace = Workspace.InGit();
        workspace.Write("a.txt", "a");

        var azure = workspace.Tool("check", "--format", "azure").Fails().Output;
        var gitLab = JsonNode.Parse(workspace.Tool("check", "--format", "gitlab").Fails().Output)[0];
        var jUnit = XDocument.Parse(workspace.Tool("check", "--format", "junit").Fails().Output);

        Assert.StartsWith("##vso[task.logissue type=error;sourcepath=a.txt;linenumber=1;columnnumber=2;code=FNL001", azure);
        Assert.AreEqual("FNL001", (string)gitLab["check_name"]);
        Assert.AreEqual("major", (string)gitLab["severity"]);
        Assert.AreEqual("a.txt", (string)gitLab["location"]["path"]);
        Assert.AreEqual("eb1e7fbfbd4d15d9", (string)gitLab["fingerprint"]);
        Assert.HasCount(1, jUnit.Descendants("failure"));
    }

    [TestMethod]
    public void An_editor_for_0_4_0_checks_a_text_that_is_not_saved()
    {
        using var workspace = Workspace.InGit();

        workspace.Pipe("a", "check", "--stdin-path", "a.txt").Fails().Says("a.txt(1,2): error FNL001");
        workspace.Pipe("a\n", "check", "--stdin-path", "a.txt").Passes();
    }

    [TestMethod]
    public void The_notices_of_0_4_0_do_not_fail_a_build_with_warnaserror()
    {
        using var workspace = Workspace.InGit("insert_final_newline = true\n[*.{md, txt}]\ntrim_trailing_whitespace = true");
        workspace.Project();
        workspace.Write("App/a.txt", "a\n");

        workspace.Build("App", "-warnaserror").Passes().Says("warning FNL911");
        workspace.BuildAgain("App", "-warnaserror", "-p:NoWarn=FNL911").Passes().NeverSays("FNL911");
    }

    [TestMethod]
    public void A_file_with_mixed_endings_and_a_marker_with_a_comment_still_pass()
    {
        using var workspace = Workspace.InGit("trim_trailing_whitespace = true");
        workspace.Project();
        workspace.Write("App/mixed.txt", "a\r\nb\nc\r\n");
        workspace.Write("App/marker.txt", "# finalnewline-disable the spaces are needed\na \n");

        workspace.Build("App", "-warnaserror").Passes().Reports();
        workspace.Tool("check", "App").Passes();
    }

    [TestMethod]
    public void A_rule_assembly_that_was_compiled_against_0_4_0_loads() => OldRule.AssertLoads(Release);
}
