namespace FinalNewline.Tests.Library;

[TestClass]
public sealed class FolderAndTextTests
{
    [TestMethod]
    public void Rules_given_as_text_replace_those_on_disk()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        var checker = new WhitespaceChecker { BaseFolder = sandbox.Root, EditorConfigText = "[src/**]\ntrim_trailing_whitespace = true" };

        Assert.AreEqual("a", checker.FixText("src/a.txt", "a ").Content);
        Assert.AreEqual("a ", checker.FixText("a.txt", "a ").Content);
        Assert.AreEqual("a ", checker.FixText("../src/a.txt", "a ").Content);
    }

    [TestMethod]
    public void A_mistake_in_the_given_text_is_a_finding()
    {
        var result = new WhitespaceChecker { EditorConfigText = "[*]\ninsert_final_newline = yes" }.CheckText("a.txt", "a");

        Assert.IsTrue(result.Findings.Any(finding => finding is { Code: "FNL902", Line: 2 }));
    }

    [TestMethod]
    public void A_folder_stands_for_the_files_that_Git_does_not_ignore()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.GitInit();
        sandbox.Write(".gitignore", "*.tmp\n");
        sandbox.WriteEach("a", "src/deep/a.txt", "src/b.tmp", "c.txt");
        var checker = new WhitespaceChecker { BaseFolder = sandbox.Root };

        Assert.AreEqual(sandbox["src/deep/a.txt"], checker.CheckFolder("src").Findings.Single().Path);
        Assert.AreEqual(sandbox["src/deep/a.txt"], checker.FixFolder("src").FixedFiles.Single());
        Assert.ThrowsExactly<DirectoryNotFoundException>(() => checker.CheckFolder("missing"));
    }

    [TestMethod]
    [DataRow(true, "// a\n", DisplayName = "With IncludeGenerated")]
    [DataRow(false, "// a", DisplayName = "Without IncludeGenerated")]
    public void A_generator_reaches_its_output_under_obj(bool includesGenerated, string expected)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.GitInit();
        sandbox.Write(".gitignore", "obj/\n");
        sandbox.Write("App.csproj", "<Project />\n");
        sandbox.Write("obj/Debug/A.g.cs", "// a");
        var checker = new WhitespaceChecker { BaseFolder = sandbox.Root, IncludeGenerated = includesGenerated };

        checker.FixFiles(["obj/Debug/A.g.cs"]);

        Assert.AreEqual(expected, sandbox.Read("obj/Debug/A.g.cs"));
        Assert.AreEqual(expected, checker.FixText("obj/B.g.cs", "// a").Content);
    }
}
