using System.Text.RegularExpressions;

namespace FinalNewline.Tests.Reporting;

/// <summary>Does what FNL903 says, checks out again, and looks at what Git then writes.</summary>
[TestClass]
public sealed partial class EndingsAdviceTests
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["src/A.cs"] = "// a\n",
        ["src/my notes.txt"] = "a\n",
        ["legacy/B.cs"] = "// b\n",
        ["a.ps1"] = "a\n",
        ["b.ps1"] = "#!/bin/pwsh\n",
        ["build.sh"] = "true\n",
        ["verify"] = "#!/bin/sh\n",
        ["build.cmd"] = "echo\n",
    };

    [TestMethod]
    [DataRow(
        "false",
        "* text=auto\n*.sh eol=lf\n",
        "end_of_line = crlf",
        "\"*.sh eol=lf\" at .gitattributes:2",
        DisplayName = "A line for scripts exists")]
    [DataRow("false", "* text=auto\n", "end_of_line = crlf", "At the top of .gitattributes", DisplayName = "Only text=auto exists")]
    [DataRow("true", "", "end_of_line = lf", "'* text=auto eol=lf'", DisplayName = "No attributes exist")]
    [DataRow(
        "true",
        "* text=auto eol=lf\n*.cs eol=crlf\n*.cmd eol=crlf\n",
        "end_of_line = lf",
        "\"*.cs eol=crlf\" at .gitattributes:2",
        DisplayName = "A line asks for CRLF")]
    [DataRow(
        "false",
        "* text=auto eol=lf\n",
        "end_of_line = lf\n[*.cmd]\nend_of_line = crlf",
        "Right after \"* text=auto eol=lf\" at .gitattributes:1",
        DisplayName = "A section wants CRLF")]
    [DataRow(
        "false",
        "* text eol=crlf\n*.sh eol=lf\nverify eol=lf\n",
        "end_of_line = lf",
        "Right after",
        DisplayName = "All files get CRLF")]
    [DataRow(
        "true",
        "",
        "end_of_line = lf\n[legacy/**]\nend_of_line = crlf",
        "'legacy/** text=auto eol=crlf'",
        DisplayName = "A folder wants CRLF")]
    [DataRow(
        "true",
        "",
        "end_of_line = crlf\n[{src/*.cs,*.sh,verify}]\nend_of_line = lf",
        "'/src/*.cs text=auto eol=lf'",
        DisplayName = "A section with several globs")]
    public void Following_the_advice_ends_the_notice_and_breaks_no_script(string autoCrlf, string attributes, string rules, string words)
    {
        using var sandbox = new Sandbox(rules);
        sandbox.GitInit();
        Files.ToList().ForEach(file => sandbox.Write(file.Key, file.Value));
        sandbox.Git(["add", .. Files.Keys]);
        sandbox.Git("config", "core.autocrlf", autoCrlf);
        sandbox.Write(".gitattributes", attributes);
        CheckOut(sandbox);

        var advice = sandbox.Check().Diagnostics().Single().Message;
        Follow(sandbox, advice);
        CheckOut(sandbox);

        Assert.Contains(words, advice);
        Assert.AreEqual("", sandbox.Check().Codes(), advice);
        Assert.AreEqual(
            "true\n#!/bin/sh\necho\r\n",
            sandbox.Read("build.sh") + sandbox.Read("verify") + sandbox.Read("build.cmd"),
            advice);
    }

    [TestMethod]
    public void A_section_of_a_lower_editorconfig_becomes_a_pattern_that_Git_matches()
    {
        using var sandbox = new Sandbox();
        sandbox.GitInit();
        sandbox.Write(".gitattributes", "* text=auto\n");
        sandbox.Write("src/.editorconfig", "[*.cmd]\nend_of_line = crlf\n");
        sandbox.Write("src/a/x.cmd", "rem\n");
        sandbox.Commit();

        Follow(sandbox, sandbox.Check().Diagnostics().Single().Message);

        Assert.EndsWith("crlf\n", sandbox.Git("check-attr", "eol", "src/a/x.cmd").Output);
    }

    [TestMethod]
    public void The_commands_to_check_out_again_convert_every_file_and_lose_no_edit()
    {
        using var sandbox = new Sandbox("[*.cs]\nend_of_line = crlf");
        sandbox.GitInit();
        sandbox.Write(".gitattributes", "*.cs text=auto\n");
        sandbox.Write("src/A.cs", "var a = @\"one\ntwo\";\n");
        sandbox.Write("private.json", "{}\n");
        sandbox.Commit();
        var advice = sandbox.Check().Diagnostics().Single().Message;
        sandbox.Write(".gitattributes", "*.cs text=auto eol=crlf\n");
        sandbox.Commit();
        sandbox.Git("update-index", "--assume-unchanged", "private.json");
        sandbox.Write("private.json", "my password\n");

        Assert.AreNotEqual(0, RunCommands()[0]);
        Assert.AreEqual("my password\n", sandbox.Read("private.json"));
        sandbox.Git("checkout", "private.json");
        CollectionAssert.AreEqual(new[] { 0, 0 }, RunCommands());

        Assert.AreEqual("", sandbox.Check().Codes());
        Assert.AreEqual("", sandbox.Git("status", "--porcelain").Output);
        Assert.AreEqual("var a = @\"one\r\ntwo\";\r\n", sandbox.Read("src/A.cs"));

        int[] RunCommands()
        {
            var commands = advice.Split('\'').Where(part => part.StartsWith("git ", StringComparison.Ordinal));
            return [.. commands.Select(command => sandbox.TryGit(command.Split(' ')[1..]).ExitCode)];
        }
    }

    [TestMethod]
    [DataRow("src/**.cs")]
    [DataRow("src/**.{cs,vb}")]
    [DataRow("{src,lib}/**/*.cs")]
    [DataRow("src/Folder{1..60}/*.cs")]
    public void The_advice_stays_short_however_many_folders_there_are(string section)
    {
        using var sandbox = new Sandbox($"[{section}]\nend_of_line = lf");
        sandbox.GitInit(autoCrlf: "true");
        sandbox.WriteMany(60, "src/Folder*/A.cs", "// a\r\n");
        sandbox.Commit();

        Assert.IsLessThan(1200, sandbox.Check().Diagnostics().Single().Message.Length);
    }

    private static void CheckOut(Sandbox sandbox)
    {
        Files.Keys.ToList().ForEach(name => File.Delete(sandbox[name]));
        sandbox.Git("checkout", ".");
    }

    private static void Follow(Sandbox sandbox, string advice)
    {
        foreach (Match step in Step().Matches(advice))
        {
            var file = step.Groups["file"].Value;
            var lines = File.ReadAllLines(sandbox[file]).ToList();
            var at = step.Groups["line"].Success ? int.Parse(
                step.Groups["line"].Value,
                null) : step.Groups["top"].Success ? 0 : lines.Count;
            lines.InsertRange(at, step.Groups["text"].Captures.Select(text => text.Value));
            sandbox.Write(file, string.Join('\n', lines) + "\n");
        }
    }

    [GeneratedRegex(@"(?:the (?:(?<top>top)|end) of (?<file>\S+)|at (?<file>\S+):(?<line>\d+)) add (?:'(?<text>[^']+)'(?:, | with )?)+")]
    private static partial Regex Step();
}
