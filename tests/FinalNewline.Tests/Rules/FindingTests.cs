namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class FindingTests
{
    private const string Tabs = "indent_style = tab";
    private const string Size = "indent_size = 4\ndotnet_diagnostic.FNL007.severity = error";
    private const string Jump = "indent_size = 4\ndotnet_diagnostic.FNL014.severity = error";
    private const string NoComments = "\nfinalnewline_ignore_comments = true";
    private const string Length = "max_line_length = 5\ndotnet_diagnostic.FNL008.severity = error";
    private const string Invisible = "dotnet_diagnostic.FNL011.severity = error";
    private const string LookAlike = "dotnet_diagnostic.FNL012.severity = error";

    [TestMethod]
    [DataRow(Tabs, "a.yml", "a:\n    b: 1\n")]
    [DataRow(Tabs, "A.fs", "let a =\n    1\n")]
    [DataRow("indent_style = space", "A.SLN", "Global\n\tx\n")]
    [DataRow("indent_style = space", "Makefile.am", "a:\n\tb\n")]
    [DataRow("charset = utf-8", "a.sln", "\uFEFFa\n")]
    [DataRow(Sandbox.StandardRules, "a.resx", "<value>a \n\tb</value>\n")]
    [DataRow("charset = latin1", "a.txt", "plain\n")]
    [DataRow(Size, "A.cs", "F(a, b =>\n  {\n      G();\n  });\n")]
    [DataRow(Size, "A.cs", "if (a\n || b)\n")]
    [DataRow(Size, "A.cs", "else if (a\n      && b)\n")]
    [DataRow(Size, "A.cs", "F(a\n      ? b\n      : c);\n")]
    [DataRow(Size, "A.cs", "s = @\"\n a\";\n")]
    [DataRow(Size, "a.xml", "<item a=\"1\"\n      b=\"2\">\n<!--\n x\n-->\n")]
    [DataRow(Size + "\n" + Tabs, "a.js", "\tf(\n\t  b)\n")]
    [DataRow(Jump, "A.cs", "{\n    Call(first,\n         second);\n    a\n            .B();\n    c = // d\n            e;\n}\n")]
    [DataRow(Jump, "A.cs", "{\n    {\n#if A\n// b\n        c(@\"\n                d\");\n")]
    [DataRow(Jump, "A.cs", "{\n    void F<T>()\n             where T : U\n    {\n        G(\n@\"a\n\");\n        b;\n")]
    [DataRow(Jump, "a.yml", "a:\n- b:\n      c: |\n                d\n")]
    [DataRow(Jump, "a.xml", "<a b=\"1\"\n          c=\"2\" />\n")]
    [DataRow(Length + NoComments, "A.cs", "a();  // long\n/* long\n   long too */\n")]
    [DataRow("indent_style = space" + NoComments, "a.py", "\t# a\n")]
    [DataRow("finalnewline_forbid.todo = TODO" + NoComments, "a.go", "// TODO\n")]
    [DataRow("finalnewline_max_blank_lines = 0" + NoComments, "a.sql", "/*\n\n*/\n")]
    [DataRow(Length, "a.txt", "\ta\n")]
    [DataRow(Invisible, "a.txt", "👨\u200D👩\u200D👧 ❤\uFE0F\u200D🔥 1\uFE0F\u20E3 🏴\U000E0067\U000E0062\U000E007F")]
    [DataRow(Invisible, "a.txt", "می\u200Cخواهم क्\u200Dष ไทย\u200Bไทย\n\u200Fשלום {0}\u200E")]
    [DataRow(LookAlike, "a.txt", "5μs naïve don’t \"\\nсо\" [a-zа-я] xПривет user_а")]
    public void No_finding(string rules, string file, string text) => Assert.AreEqual("", Engine.Inspect(rules, file, Sandbox.Utf8(text)).Codes());

    [TestMethod]
    [DataRow("trim_trailing_whitespace = true", "a\r\né😀 \r\nb\t", "2,4 3,2", "Trailing whitespace on 2 lines")]
    [DataRow("insert_final_newline = true", "\uFEFFab", "1,3", "No newline")]
    [DataRow("insert_final_newline = false", "ab\r\n\r\n", "1,3", "the newline")]
    [DataRow("end_of_line = lf", "a\nb\r\nc\r", "2,2 3,2", "CRLF, CR instead of LF on 2 lines")]
    [DataRow("charset = latin1", "aé", "1,2", "UTF-8, not Latin-1")]
    [DataRow(Size, "a {\n   b\n   c\n    d\n", "2,1 3,1", "multiple of 4")]
    [DataRow(Jump, "a {\n\n        b\n    c\n         d\n", "3,1 5,1", "more than 4 beyond")]
    [DataRow("trim_trailing_whitespace = true" + NoComments, "# a \n", "1,4", "Trailing")]
    [DataRow(Length + NoComments, "# long one\nlong one\n", "2,6", "More than 5 columns")]
    [DataRow(Length, "\tab\n", "1,3", "More than 5 columns")]
    [DataRow(Invisible, "a\u200Db \u202E שלום \uFEFF a\uFE0F", "1,2 1,5 1,12 1,15", "U+200D, U+202E, U+FEFF, U+FE0F")]
    [DataRow(LookAlike, "x lοgin ａdmin", "1,4 1,9", "U+03BF of 'lοgin'")]
    [DataRow("finalnewline_forbid.Late = b\nfinalnewline_forbid.early = ^a", "ab\né b", "1,1 1,2 2,3", "'early', 'Late' in 3 places")]
    public void Finding(string rules, string text, string places, string summary)
    {
        var finding = Engine.Inspect(rules, "a.txt", Sandbox.Utf8(text)).Findings.Single();

        Assert.AreEqual(places, string.Join(' ', finding.Places.Select(place => $"{place.Position.Line},{place.Position.Column}")));
        Assert.Contains(summary, finding.Summary);
    }

    [TestMethod]
    public void A_cut_off_wide_file_says_why_it_has_no_fix() =>
        Assert.Contains("damaged UTF-16LE", Engine.Inspect(Sandbox.FinalNewline, "a.txt", "\u00ff\u00fea\0b").Findings.Single().Summary);

    [TestMethod]
    public void A_forbidden_pattern_does_not_find_its_own_definition() =>
        Assert.AreEqual("", Engine.Inspect("finalnewline_forbid.todo = TODO", ".editorconfig", "finalnewline_forbid.todo = TODO\n").Codes());

    [TestMethod]
    public void A_message_gives_the_count_the_origin_and_the_way_out()
    {
        using var sandbox = new Sandbox("trim_trailing_whitespace = true");
        sandbox.Write("a.txt", "a \nb \nc \n");

        Assert.AreEqual(
            "Trailing whitespace on 3 lines (trim_trailing_whitespace = true at .editorconfig:3). To fix: FIX",
            sandbox.Check().Diagnostics().Single().Message);
    }

    [TestMethod]
    [DataRow("a.cmd", "a\r\n", "[/a.cmd]")]
    [DataRow("x/{a},[b].txt", "a\rb\n", @"[/x/\{a\}\,\[b\].txt]")]
    public void The_section_that_an_unsafe_finding_proposes_ends_it(string file, string text, string section)
    {
        using var sandbox = new Sandbox("end_of_line = lf");
        sandbox.Write(file, text);
        sandbox.Write("other.txt", "a\n");

        var message = sandbox.Check().Diagnostics().Single().Message;
        sandbox.Configure($"end_of_line = lf\n{section}\nend_of_line = unset");

        Assert.Contains($"'{section}' and 'end_of_line = unset'", message);
        Assert.EndsWith("UNSAFE-FIX", message);
        Assert.AreEqual("", sandbox.Check().Codes());
    }
}
