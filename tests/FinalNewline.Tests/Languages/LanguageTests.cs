using System.Text;
using FinalNewline.Languages;
using FinalNewline.Planning;
using FinalNewline.Running;

namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class LanguageTests
{
    private const string Trim = "trim_trailing_whitespace = true";
    private const string Bom = "\u00ef\u00bb\u00bf";

    [TestMethod]
    [DataRow("", "A.PS1", "#!/bin/sh", "powershell, by its name", DisplayName = "The name outranks the first line")]
    [DataRow("finalnewline_language = SQL", "a.ps1", "a", "sql, by finalnewline_language", DisplayName = "The key outranks the name")]
    [DataRow("finalnewline_language = yml", "a", "a", "yaml, by finalnewline_language", DisplayName = "The key takes an extension")]
    [DataRow("", "run", "#!/usr/bin/env -S A=1 python3.12 -u\r\n", "python, by its #! line", DisplayName = "An interpreter behind env")]
    [DataRow("", "run", "#!/usr/bin/expect", "script, by its #! line", DisplayName = "An unknown interpreter")]
    [DataRow("", "a.custom", Bom + "<?xml version='1.0'?>", "xml, by its <?xml", DisplayName = "An XML declaration after a BOM")]
    [DataRow("", ".env.development.local", "A=1", "dotenv, by its name", DisplayName = "A variant of .env")]
    [DataRow("", "CMakeLists.txt", "a", "cmake, by its name", DisplayName = "A whole name")]
    public void The_language_comes_from_the_key_the_name_or_the_first_bytes(string rules, string file, string text, string expected)
    {
        var document = Engine.Inspect(rules, file, text).Document;

        Assert.AreEqual(expected, $"{Catalog.Of(document.Path, document.Text, document.Settings, out var reason).Name}, {reason}");
    }

    [TestMethod]
    public void A_misspelt_language_is_reported_and_fixes_nothing()
    {
        using var sandbox = new Sandbox(Sandbox.StandardRules + "\nfinalnewline_language = powershel");
        sandbox.Write("a.inc", "a \r\nb");

        var notice = sandbox.Fix().Diagnostics()[0];

        Assert.Contains("powershell, properties", notice.Message);
        Assert.AreEqual("a \r\nb", sandbox.Read("a.inc"));
    }

    [TestMethod]
    [DataRow("a.rs", "fn a() { \nlet s = \"b \n\"; \n", "fn a() {\nlet s = \"b \n\"; \n", DisplayName = "A string in Rust")]
    [DataRow("Dockerfile.dev", "FROM a \nRUN <<E\nb \nE\n", "FROM a\nRUN <<E\nb \nE\n", DisplayName = "A here-document in a Dockerfile")]
    [DataRow(
        "run",
        "#!/usr/bin/perl \nuse a; \nprint <<E;\nb \nE\n",
        "#!/usr/bin/perl\nuse a;\nprint <<E;\nb \nE\n",
        DisplayName = "A here-document in Perl")]
    [DataRow("a.properties", "# a \nb=c\\\n#d \n \n", "# a\nb=c\\\n#d \n\n", DisplayName = "A continued property")]
    [DataRow(".env", "# a \nB=\"c\n# d \n\"\n", "# a\nB=\"c\n# d \n\"\n", DisplayName = "A quoted value in .env")]
    [DataRow(
        "a.cmd",
        "@echo off \nif a @SET b=c \nset \"d=e\" \n>f echo g \nrem set \n",
        "@echo off\nif a @SET b=c \nset \"d=e\"\n>f echo g \nrem set\n",
        DisplayName = "The values of set and echo in a batch file")]
    [DataRow("Makefile", "A = b \nc: \ndefine D\ne \nendef \n", "A = b \nc:\ndefine D\ne \nendef\n", DisplayName = "Make's variables")]
    [DataRow("a.md", "---\na: | \n  b \n---\nc \n", "---\na: |\n  b \n---\nc\n", DisplayName = "Markdown's front matter")]
    [DataRow("a.xsl", "<a> \n<xsl:text> \n</xsl:text></a>\n", "<a>\n<xsl:text> \n</xsl:text></a>\n", DisplayName = "Text in XSLT")]
    [DataRow("a.cshtml", "<a b=\"@F(\"'>\") \n\"> \n", "<a b=\"@F(\"'>\") \n\">\n", DisplayName = "An attribute with code in Razor")]
    [DataRow("a.sql", "SELECT 'C:\\'; \n", "SELECT 'C:\\';\n", DisplayName = "A backslash that ends a SQL string")]
    [DataRow("a.ps1", "c$( \n) \n$( \n)\n", "c$( \n)\n$(\n)\n", DisplayName = "A subexpression inside a word of PowerShell")]
    [DataRow("a.ps1", "b\"\"$(1 \n) \n", "b\"\"$(1 \n)\n", DisplayName = "A subexpression after quotes in a word of PowerShell")]
    [DataRow("a.sql", "SELECT $(a \n) \n", "SELECT $(a \n)\n", DisplayName = "A variable of sqlcmd")]
    [DataRow("a.md", "a <PRE id=b>\n<div> \n", "a <PRE id=b>\n<div> \n", DisplayName = "A pre that opens inside a paragraph")]
    [DataRow("a.md", "`<pre>` <pre></pre>\n<div> \n", "`<pre>` <pre></pre>\n<div>\n", DisplayName = "A pre that is mentioned or closed")]
    public void Trimming_keeps_what_may_be_data(string file, string input, string expected) =>
        Assert.AreEqual(expected, Engine.Fix(Trim, file, input));

    [TestMethod]
    [DataRow("end_of_line = lf", "a.jsx", "<a b='c\r\nd' />\r\n", DisplayName = "An ending in a JSX attribute")]
    [DataRow("end_of_line = lf", "a.go", "a\r\n`b\r\n`\r\n", DisplayName = "An ending in a raw string of Go")]
    [DataRow("end_of_line = lf", "a.tsv", "5\" disk\t\"a\"\"\r\n\"\r\n", DisplayName = "An ending in a quoted TSV field")]
    [DataRow("end_of_line = crlf", ".env", "A=1\n", DisplayName = "CRLF in .env")]
    [DataRow("end_of_line = cr", "a.toml", "a = 1\n", DisplayName = "CR in TOML")]
    [DataRow("insert_final_newline = false", "a.yml", "a: |\n  b\n", DisplayName = "The last newline of a YAML block")]
    [DataRow("insert_final_newline = true", "a.sh", "echo a\\", DisplayName = "A newline after a backslash in shell")]
    [DataRow("dotnet_diagnostic.FNL009.severity = error", "a.liquid", "a\n\n", DisplayName = "Blank lines in a template")]
    [DataRow("finalnewline_max_blank_lines = 1", "a.java", "\"\"\"\n\n\n\"\"\"", DisplayName = "Blank lines in a text block of Java")]
    [DataRow("charset = utf-8-bom", "a.md", "---\na: 1\n---\n", DisplayName = "A BOM before front matter")]
    [DataRow("charset = utf-8", "a.html", Bom + "<p>\u00c3\u00a9", DisplayName = "The BOM of HTML with an accent")]
    [DataRow("charset = utf-8", "a.cpp", Bom + "// \u00c3\u00a9", DisplayName = "The BOM of C++ with an accent")]
    public void A_fix_that_could_reach_data_is_unsafe(string rules, string file, string input)
    {
        Assert.AreEqual(input, Engine.Fix(rules, file, input));
        Assert.AreNotEqual(input, Engine.Fix(rules, file, input, allowUnsafe: true));
    }

    [TestMethod]
    public void A_script_of_one_line_gets_no_CRLF() =>
        Assert.AreEqual("echo\n", Engine.Fix("end_of_line = crlf\n" + Sandbox.FinalNewline, "a.sh", "echo"));

    [TestMethod]
    [DataRow("a.xml", "<?xml version='1.0' encoding='utf-16'?><a/>", false, DisplayName = "XML that declares UTF-16")]
    [DataRow("a.xml", "<?xml version='1.0' encoding='UTF-8'?><a/>", true, DisplayName = "XML that declares UTF-8")]
    [DataRow("a.xml", "<?xml version='1.0'?><a/>", true, DisplayName = "XML that declares nothing")]
    [DataRow("a.html", "<meta charset=utf-16>", false, DisplayName = "HTML that declares UTF-16")]
    [DataRow("a.css", "@charset \"utf-16\";", false, DisplayName = "CSS that declares UTF-16")]
    public void Transcoding_never_leaves_a_declaration_wrong(string file, string text, bool isTranscoded)
    {
        var input = Sandbox.Encoded("\uFEFF" + text, Encoding.Unicode);

        Assert.AreEqual(isTranscoded ? text : input, Engine.Fix("charset = utf-8", file, input, allowUnsafe: true));
        Assert.AreEqual(!isTranscoded, Engine.Inspect("charset = utf-8", file, input).Findings.Single().Summary.Contains("declares"));
    }

    [TestMethod]
    public void Of_a_thousand_random_files_a_safe_fix_changes_none()
    {
        using var sandbox = new Sandbox(Sandbox.StandardRules);
        var random = new Random(1);
        var files = Enumerable.Range(0, 1000).ToDictionary(i => $"f{i}", i =>
        {
            var bytes = new byte[random.Next(16, 257)];
            random.NextBytes(bytes);
            return (i % 100 == 0 ? "\u00ff\u00fe" : "") + Encoding.Latin1.GetString(bytes);
        });
        files.ToList().ForEach(file => sandbox.Write(file.Key, file.Value));

        sandbox.Fix();

        Assert.AreEqual(0, files.Count(file => sandbox.Read(file.Key) != file.Value));
    }

    [TestMethod]
    [DataRow(false, "a\n", DisplayName = "Above the outermost .editorconfig")]
    [DataRow(true, "a", DisplayName = "Inside a work tree")]
    public void A_test_data_folder_above_the_project_counts_only_within_its_work_tree(bool isWorkTree, string expected)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("TestData/App/.editorconfig", $"root = true\n[*]\n{Sandbox.FinalNewline}\n");
        var path = sandbox.Write("TestData/App/a.txt", "a");
        if (isWorkTree)
        {
            sandbox.GitInit();
        }

        CheckRun.Execute([new FileRequest(path)], new RunOptions(sandbox["TestData/App"]) { Mode = RunMode.Fix });

        Assert.AreEqual(expected, sandbox.Read(path));
    }
}
