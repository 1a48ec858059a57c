namespace FinalNewline.Tests.EditorConfig;

[TestClass]
public sealed class SuspectSectionTests : IDisposable
{
    private const string Trim = "trim_trailing_whitespace = true";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [TestMethod]
    [DataRow("*.{md, txt}", "*.{md,txt}", "a.txt")]
    [DataRow("*.{ txt ,md }", "*.{txt,md}", "a.txt")]
    [DataRow("*.{txt}", "*.txt", "a.txt")]
    [DataRow("{Old}/**.{md,txt}", "Old/**.{md,txt}", "Old/a.txt")]
    [DataRow("Old/", "Old/**", "Old/a.txt")]
    [DataRow("**/Old/", "**/Old/**", "src/Old/a.txt")]
    [DataRow("{Old/,New/}", "{Old/**,New/**}", "New/a.txt")]
    [DataRow("Old", "**/Old/**", "src/Old/a.txt")]
    [DataRow("src/App.Old", "src/App.Old/**", "src/App.Old/a.txt")]
    [DataRow("./Old/**", "Old/**", "Old/a.txt")]
    [DataRow("./a.txt", "/a.txt", "a.txt")]
    [DataRow(@"Old\*.txt", "Old/*.txt", "Old/a.txt", DisplayName = "A backslash before a star")]
    [DataRow(@".\Old\Sub\", "Old/Sub/**", "Old/Sub/a.txt", DisplayName = "Backslashes throughout")]
    [DataRow(@"Old\{a,b}.txt", "Old/{a,b}.txt", "Old/a.txt", DisplayName = "A backslash before braces")]
    [DataRow(" *.txt ", "*.txt", "a.txt")]
    [DataRow("\"*.txt\"", "*.txt", "a.txt", DisplayName = "Quotes")]
    [DataRow("*.md, *.txt", "{*.md,*.txt}", "a.txt")]
    [DataRow("*.md *.txt", "{*.md,*.txt}", "a.txt")]
    [DataRow("*.md,txt", "*.{md,txt}", "a.txt")]
    [DataRow("*.{md;txt}", "*.{md,txt}", "a.txt")]
    [DataRow("*.(md|txt)", "*.{md,txt}", "a.txt")]
    [DataRow("*.{.md,.txt}", "*.{md,txt}", "a.txt")]
    [DataRow("*.{md,txt", "*.{md,txt}", "a.txt")]
    public void A_section_that_misses_a_file_exempts_it_and_is_given_a_spelling_that_works(string written, string advised, string file)
    {
        _sandbox.Configure($"{Trim}\n[{written}]\ntrim_trailing_whitespace = false");
        _sandbox.Write(file, "a \n");

        var run = _sandbox.Fix();

        Assert.AreEqual("FNL911 FNL004", run.Codes());
        Assert.AreEqual(4, run.Diagnostics()[0].Position.Line);
        Assert.EndsWith($"Write [{advised}].", run.Diagnostics()[0].Message);
        Assert.AreEqual("a \n", _sandbox.Read(file));

        _sandbox.Configure($"{Trim}\n[{advised}]\ntrim_trailing_whitespace = false");
        _sandbox.Write("other.cs", "// a\n");
        Assert.AreEqual("", _sandbox.Check().Codes());
    }

    [TestMethod]
    [DataRow("*.{cs,vb}")]
    [DataRow("{a.json,*.{yml,yaml}}")]
    [DataRow("Later/**")]
    [DataRow("Makefile")]
    [DataRow("My Notes/Read me.txt")]
    [DataRow("{My Notes,Other}/*.txt")]
    [DataRow("file{1..3}.txt")]
    [DataRow("{{cookiecutter.name}}/**")]
    [DataRow(@"/pages/\[id\]\{a\,b\}.ts", DisplayName = "Escaped brackets and braces")]
    [DataRow("*.[ch]")]
    [DataRow("Program (old).cs")]
    [DataRow("*.{cs,}")]
    public void A_sound_section_is_fine_without_any_file(string name)
    {
        _sandbox.Configure($"{Trim}\n[{name}]\ntrim_trailing_whitespace = false");
        _sandbox.Write("a.txt", "a\n");

        Assert.AreEqual("", _sandbox.Check().Codes());
    }

    [TestMethod]
    public void An_odd_name_is_fine_where_a_file_really_has_it()
    {
        _sandbox.Configure($"{Trim}\n[routes/{{id}}/**]\ntrim_trailing_whitespace = false\n[build]\nend_of_line = lf");
        _sandbox.Write("routes/{id}/a.txt", "a \n");
        _sandbox.Write("build", "a\n");
        _sandbox.Write("tools/build/a.txt", "a\n");

        Assert.AreEqual("", _sandbox.Check().Codes());
    }

    [TestMethod]
    public void A_section_without_a_key_of_ours_is_not_our_business()
    {
        _sandbox.Configure($"{Trim}\n[*.{{cs, vb}}]\ndotnet_sort_system_directives_first = true");
        _sandbox.Write("a.vb", "' a\n");

        Assert.AreEqual("", _sandbox.Check().Codes());
    }

    [TestMethod]
    public void A_rule_that_the_section_would_not_change_still_fixes_the_missed_file()
    {
        _sandbox.Configure($"{Sandbox.FinalNewline}\n{Trim}\n[*.{{md, txt}}]\ntrim_trailing_whitespace = false");
        _sandbox.Write("a.txt", "a \nb");

        _sandbox.Fix();

        Assert.AreEqual("a \nb\n", _sandbox.Read("a.txt"));
    }
}
