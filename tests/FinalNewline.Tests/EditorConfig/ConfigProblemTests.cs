using System.Text;

namespace FinalNewline.Tests.EditorConfig;

[TestClass]
public sealed class ConfigProblemTests
{
    [TestMethod]
    [DataRow("end_of_line = native", "use lf, crlf, cr or unset")]
    [DataRow("charset = utf8", "use utf-8,")]
    [DataRow("indent_size = 0", "above 0")]
    [DataRow("indent_size =", "above 0")]
    [DataRow("trim_trailing_whitespace = true:error", "use true, false or unset")]
    [DataRow("end_of_line = lf # unix", "A comment needs a line of its own")]
    [DataRow("dotnet_diagnostic.FNL004.severity = fatal", "use none,")]
    [DataRow("finalnewline_forbid.x = (", "regular expression")]
    [DataRow("finalnewline_max_blanklines = 1", "finalnewline_max_blank_lines")]
    [DataRow("indent_style: tab", "is not a [section]")]
    [DataRow("[*.md] # docs", "does not end in ']'")]
    [DataRow("[caf\u00e9.txt]", "not valid UTF-8", DisplayName = "A section name in a legacy code page")]
    public void A_bad_line_is_reported_once_at_its_place(string line, string cause)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline + "\n" + line);
        sandbox.Write("a.txt", "a\n");
        sandbox.Write("b/b.txt", "b\n");

        var problem = sandbox.Check().Diagnostics().Single();

        Assert.AreEqual("FNL902", problem.Code);
        Assert.AreEqual(Severity.Warning, problem.Severity);
        Assert.AreEqual(sandbox[".editorconfig"], problem.Path);
        Assert.AreEqual(4, problem.Position.Line);
        Assert.Contains(cause, problem.Message);
    }

    [TestMethod]
    [DataRow("max_line_length = none")]
    [DataRow("indent_size = TAB")]
    [DataRow("charset = unset")]
    [DataRow("dotnet_diagnostic.FNL004.severity = default")]
    [DataRow("dotnet_diagnostic.CA1000.severity = none # another tool's key")]
    [DataRow("# caf\u00e9", DisplayName = "A comment in a legacy code page")]
    public void A_good_line_is_not_reported(string line)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline + "\n" + line);
        sandbox.Write("a.txt", "a\n");

        Assert.AreEqual("", sandbox.Check().Codes());
    }

    [TestMethod]
    [DataRow("[*.txt]\ninsert_final_newline = false # on purpose", DisplayName = "A comment after a value")]
    [DataRow("insert_final_newline = unset\n[*.cs] # code\ninsert_final_newline = true", DisplayName = "A comment after a section name")]
    public void A_bad_line_never_brings_a_fix_to_a_file_that_it_was_to_spare(string lines)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline + "\n" + lines);
        sandbox.Write("a.txt", "a");

        Assert.StartsWith("FNL902", sandbox.Fix().Codes());
        Assert.AreEqual("a", sandbox.Read("a.txt"));
    }

    [TestMethod]
    public void The_mistakes_of_third_party_code_are_not_reported()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Write("node_modules/x/.editorconfig", "[*]\nindent_size = 0\n");
        sandbox.Write("node_modules/x/a.js", "a");

        Assert.AreEqual("", sandbox.Check().Codes());
    }

    [TestMethod]
    public void A_key_before_any_section_is_named()
    {
        using var sandbox = new Sandbox();
        sandbox.Write(".editorconfig", "root = true\ninsert_final_newline = true\n");
        sandbox.Write("a.txt", "a");

        var diagnostics = sandbox.Check().Diagnostics();

        Assert.Contains("not in a section", diagnostics[0].Message);
        Assert.AreEqual("FNL901", diagnostics[1].Code);
    }

    [TestMethod]
    [DataRow("utf-8", "\uFEFF", "\r\n", DisplayName = "UTF-8 with a BOM and CRLF")]
    [DataRow("utf-8", "", "\r", DisplayName = "UTF-8 with CR")]
    [DataRow("utf-16", "\uFEFF", "\r\n", DisplayName = "UTF-16 with a BOM")]
    [DataRow("utf-16", "", "\r\n", DisplayName = "UTF-16 without a BOM")]
    [DataRow("utf-16BE", "\uFEFF", "\n", DisplayName = "Big-endian UTF-16")]
    [DataRow("utf-32", "\uFEFF", "\n", DisplayName = "UTF-32")]
    public void A_config_may_be_saved_in_any_ordinary_way(string encoding, string mark, string ending)
    {
        using var sandbox = new Sandbox();
        var text = $"{mark}root=true{ending}  [é*]\t{ending}\tINSERT_FINAL_NEWLINE\t=  True ";
        sandbox.Write(".editorconfig", Sandbox.Encoded(text, Encoding.GetEncoding(encoding)));
        sandbox.Write("é.txt", "a");

        Assert.Contains(".editorconfig:3", sandbox.Check().Diagnostics().Single().Message);
    }

    [TestMethod]
    public void A_file_that_is_no_config_at_all_gives_a_bounded_report()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline + string.Concat(Enumerable.Repeat("\nprose", 1000)));
        sandbox.Write("a.txt", "a\n");

        var diagnostics = sandbox.Check().Diagnostics();

        Assert.HasCount(21, diagnostics);
        Assert.StartsWith("980 more lines", diagnostics[^1].Message);
    }
}
