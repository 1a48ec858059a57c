namespace FinalNewline.Package.Tests.Tool;

[TestClass]
public sealed class NativeTests
{
    [TestMethod]
    public void The_native_tool_refuses_rules_and_names_the_portable_one()
    {
        if (Packages.NativeTool is null)
        {
            Assert.Inconclusive("Set FINALNEWLINE_NATIVE_TOOL to the native tool, as .ci/run does.");
        }

        using var workspace = new Workspace();

        var ran = workspace.Pipe(null, "check", "--rules", "Rules.dll").Exits(2);

        Assert.HasCount(1, ran.Error.Trim().Split('\n'));
        Assert.Contains("FinalNewline.Tool", ran.Error);
    }

    [TestMethod]
    [DataRow("a.txt")]
    [DataRow("a.txt b.txt")]
    [DataRow("--staged a.txt")]
    [DataRow("missing.txt")]
    public void A_call_that_skips_the_parser_gives_what_the_parser_would(string words)
    {
        using var workspace = Workspace.InGit();
        workspace.Stage("a.txt", "a");
        workspace.Write("b.txt", "b");

        var plain = workspace.Tool(["check", .. words.Split(' ')]);
        var parsed = workspace.Tool(["check", "--format", "text", .. words.Split(' ')]);

        Assert.AreEqual(parsed.ExitCode, plain.ExitCode);
        Assert.AreEqual(parsed.Output, plain.Output);
        Assert.AreEqual(parsed.Error, plain.Error);
    }
}
