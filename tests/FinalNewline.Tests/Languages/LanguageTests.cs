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
    [DataRow("", "A.PS1", "#!/bin/sh", "powershell, by its name")]
    [DataRow("finalnewline_language = SQL", "a.ps1", "a", "sql, by finalnewline_language")]
    [DataRow("finalnewline_language = yml", "a", "a", "yaml, by finalnewline_language")]
    [DataRow("", "run", "#!/usr/bin/env -S A=1 python3.12 -u\r\n", "python, by its #! line")]
    [DataRow("", "run", "#!/usr/bin/expect", "script, by its #! line")]
    [DataRow("", "a.custom", Bom + "<?xml version='1.0'?>", "xml, by its <?xml")]
    [DataRow("", ".env.development.local", "A=1", "dotenv, by its name")]
    [DataRow("", "CMakeLists.txt", "a", "cmake, by its name")]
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
    [DataRow("a.rs", "fn a() { \nlet s = \"b \n\"; \n", "fn a() {\nlet s = \"b \n\"; \n")]
    [DataRow("Dockerfile.dev", "FROM a \nRUN <<E\nb \nE\n", "FROM a\nRUN <<E\nb \nE\n")]
    [DataRow("run", "#!/usr/bin/perl \nuse a; \nprint <<E;\nb \nE\n", "#!/usr/bin/perl\nuse a;\nprint <<E;\nb \nE\n")]
    [DataRow("a.properties", "# a \nb=c\\\n#d \n \n", "# a\nb=c\\\n#d \n\n")]
    [DataRow(".env", "# a \nB=\"c\n# d \n\"\n", "# a\nB=\"c\n# d \n\"\n")]
    [DataRow("a.cmd", "@echo off \nif a @SET b=c \nset \"d=e\" \n>f echo g \nrem set \n", "@echo off\nif a @SET b=c \nset \"d=e\"\n>f echo g \nrem set\n")]
    [DataRow("Makefile", "A = b \nc: \ndefine D\ne \nendef \n", "A = b \nc:\ndefine D\ne \nendef\n")]
    [DataRow("a.md", "---\na: | \n  b \n---\nc \n", "---\na: |\n  b \n---\nc\n")]
    [DataRow("a.xsl", "<a> \n<xsl:text> \n</xsl:text></a>\n", "<a>\n<xsl:text> \n</xsl:text></a>\n")]
    [DataRow("a.cshtml", "<a b=\"@F(\"'>\") \n\"> \n", "<a b=\"@F(\"'>\") \n\">\n")]
    [DataRow("a.sql", "SELECT 'C:\\'; \n", "SELECT 'C:\\';\n")]
    public void Trimming_spares_what_may_be_data(string file, string input, string expected) => Assert.AreEqual(expected, Engine.Fix(Trim, file, input));

    [TestMethod]
    [DataRow("end_of_line = lf", "a.jsx", "<a b='c\r\nd' />\r\n")]
    [DataRow("end_of_line = lf", "a.go", "a\r\n`b\r\n`\r\n")]
    [DataRow("end_of_line = lf", "a.tsv", "5\" disk\t\"a\"\"\r\n\"\r\n")]
    [DataRow("end_of_line = crlf", ".env", "A=1\n")]
    [DataRow("end_of_line = cr", "a.toml", "a = 1\n")]
    [DataRow("insert_final_newline = false", "a.yml", "a: |\n  b\n")]
    [DataRow("insert_final_newline = true", "a.sh", "echo a\\")]
    [DataRow("dotnet_diagnostic.FNL009.severity = error", "a.liquid", "a\n\n")]
    [DataRow("finalnewline_max_blank_lines = 1", "a.java", "\"\"\"\n\n\n\"\"\"")]
    [DataRow("charset = utf-8-bom", "a.md", "---\na: 1\n---\n")]
    [DataRow("charset = utf-8", "a.html", Bom + "<p>\u00c3\u00a9")]
    [DataRow("charset = utf-8", "a.cpp", Bom + "// \u00c3\u00a9")]
    public void The_fix_is_unsafe(string rules, string file, string input)
    {
        Assert.AreEqual(input, Engine.Fix(rules, file, input));
        Assert.AreNotEqual(input, Engine.Fix(rules, file, input, allowUnsafe: true));
    }

    [TestMethod]
    public void A_script_of_one_line_gets_no_CRLF() =>
        Assert.AreEqual("echo\n", Engine.Fix("end_of_line = crlf\n" + Sandbox.FinalNewline, "a.sh", "echo"));

    [TestMethod]
    [DataRow("a.xml", "<?xml version='1.0' encoding='utf-16'?><a/>", false)]
    [DataRow("a.xml", "<?xml version='1.0' encoding='UTF-8'?><a/>", true)]
    [DataRow("a.xml", "<?xml version='1.0'?><a/>", true)]
    [DataRow("a.html", "<meta charset=utf-16>", false)]
    [DataRow("a.css", "@charset \"utf-16\";", false)]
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
    [DataRow(false, "a\n")]
    [DataRow(true, "a")]
    public void A_test_data_folder_above_the_project_counts_only_within_its_work_tree(bool isWorkTree, string expected)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        var path = sandbox.Write("TestData/App/a.txt", "a");
        if (isWorkTree)
        {
            sandbox.GitInit();
        }

        CheckRun.Execute([new FileRequest(path)], new RunOptions(sandbox["TestData/App"]) { Mode = RunMode.Fix });

        Assert.AreEqual(expected, sandbox.Read(path));
    }
}
