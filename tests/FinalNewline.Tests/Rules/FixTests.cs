using System.Text;

namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class FixTests
{
    private const string Final = Sandbox.FinalNewline;
    private const string Trim = "trim_trailing_whitespace = true";
    private const string Bom = "\u00ef\u00bb\u00bf";

    [TestMethod]
    [DataRow(Final, "a.txt", "a\rb", "a\rb\r", DisplayName = "The final newline follows CR")]
    [DataRow(Final, "a.txt", "a\r\nb\r\nc\nd", "a\r\nb\r\nc\nd\r\n", DisplayName = "The final newline follows the commonest ending")]
    [DataRow(
        Final + "\nend_of_line = lf\ndotnet_diagnostic.FNL003.severity = none",
        "a.txt",
        "a\r\nb",
        "a\r\nb\r\n",
        DisplayName = "The final newline follows endings that stay")]
    [DataRow(Final + "\nend_of_line = lf", "a.txt", "a\r\nb", "a\nb\n", DisplayName = "The final newline follows endings that are fixed")]
    [DataRow(Final + "\nend_of_line = crlf", "run", "#!/bin/true", "#!/bin/true\n", DisplayName = "A script gets LF")]
    [DataRow(Final + "\n" + Trim, "a.txt", "  ", "", DisplayName = "Only spaces leave an empty file")]
    [DataRow(
        Final + "\n" + Trim,
        "A.cs",
        "class A \n@\"never closed ",
        "class A \n@\"never closed \n",
        DisplayName = "An unsure file gets only its final newline")]
    [DataRow(
        "insert_final_newline = false\n" + Trim,
        "a.txt",
        "a \n \n\t",
        "a",
        DisplayName = "Trailing blank lines go with the final newline")]
    [DataRow(
        "end_of_line = lf",
        "A.cs",
        "s = @\"a\nb\";\r\n",
        "s = @\"a\nb\";\n",
        DisplayName = "Endings beside a literal that has the right one")]
    [DataRow("end_of_line = cr", "a.txt", "a\r\nb\n", "a\rb\r", DisplayName = "Conversion to CR")]
    [DataRow(Trim, "a.txt", "a \rb \nc \r\n", "a\rb\nc\r\n", DisplayName = "Trimming before each kind of ending")]
    [DataRow(Trim, "a.sh", "a \\ \nb \n", "a \\ \nb\n", DisplayName = "A space after a backslash stays in shell")]
    [DataRow(Trim, "A.cs", "// C:\\ \n", "// C:\\\n", DisplayName = "A backslash continues no comment in C#")]
    [DataRow(
        Trim,
        "A.razor",
        "<p a=\"@\"> @{ s = $@\"{d[\"k\"]} \nb\"; } \n",
        "<p a=\"@\"> @{ s = $@\"{d[\"k\"]} \nb\"; }\n",
        DisplayName = "A nested string in Razor")]
    [DataRow(
        Trim,
        "A.cshtml",
        "it's \n@{ s = \"\"\"\n a \n \"\"\"\n; } \n\"\"\" \n",
        "it's\n@{ s = \"\"\"\n a \n \"\"\"\n; }\n\"\"\"\n",
        DisplayName = "A raw string in Razor")]
    [DataRow(Trim, "A.MD", "a   \r\nb\t\r\nc  ", "a   \r\nb\r\nc", DisplayName = "A hard break in Markdown")]
    [DataRow(
        Trim,
        "a.html",
        "finalnewline-disable-->\na \nfinalnewline-enable-->\nb \n",
        "finalnewline-disable-->\na \nfinalnewline-enable-->\nb\n",
        DisplayName = "Markers in HTML")]
    [DataRow(
        Trim,
        "a.txt",
        "a finalnewline-disable-line \nb \n",
        "a finalnewline-disable-line \nb\n",
        DisplayName = "A marker for one line")]
    [DataRow(
        Trim,
        "a.txt",
        "a\nfinalnewline-disable-file\nb \n",
        "a\nfinalnewline-disable-file\nb\n",
        DisplayName = "A marker for the file")]
    [DataRow(Trim + "\nfinalnewline_ignore_lines = ^-- $", "a.txt", "-- \na \n", "-- \na\n", DisplayName = "An ignored line")]
    [DataRow(Trim + "\ndotnet_diagnostic.FNL004.severity = suggestion", "a.txt", "a \n", "a\n", DisplayName = "A suggestion is fixed")]
    [DataRow(Trim + "\ndotnet_diagnostic.FNL004.severity = silent", "a.txt", "a \n", "a \n", DisplayName = "A silent rule is not fixed")]
    [DataRow("charset = utf-8", "a.txt", Bom + Bom + "a", "a", DisplayName = "Two BOMs go")]
    [DataRow("charset = utf-8", "a.txt", Bom + "\u00a3", Bom + "\u00a3", DisplayName = "A BOM stays before invalid bytes")]
    [DataRow("charset = utf-8-bom", "a.txt", "\u00a3", "\u00a3", DisplayName = "Invalid bytes get no BOM")]
    [DataRow("charset = utf-16be", "A.vb", "a\u00c3\u00a9", "\u00fe\u00ff\0a\0\u00e9", DisplayName = "UTF-8 becomes UTF-16")]
    [DataRow("charset = utf-16le\n" + Final, "a.txt", "a\0", "\u00ff\u00fea\0\n\0", DisplayName = "UTF-16 gets its BOM")]
    [DataRow(Trim, "a.txt", "\u00ff\u00fe\0\u00d8 \0", "\u00ff\u00fe\0\u00d8", DisplayName = "A lone surrogate stays")]
    [DataRow(
        Trim + "\n" + Final,
        "a.txt",
        "\u00ff\u00fea\0 \0\n\0b",
        "\u00ff\u00fea\0 \0\n\0b",
        DisplayName = "UTF-16 with an odd byte stays")]
    [DataRow(
        "indent_style = space\nindent_size = 2\ntab_width = 8",
        "A.cs",
        "  \t a\n\t\n",
        "         a\n\t\n",
        DisplayName = "Tabs become spaces by their width")]
    [DataRow(
        "indent_style = tab\nindent_size = 2",
        "a.json",
        "     1\n \t2\n",
        "\t\t 1\n\t2\n",
        DisplayName = "Spaces become tabs and a rest")]
    [DataRow(
        "finalnewline_max_blank_lines = 1",
        "A.cs",
        "s = @\"\n\n\n\";\n\n \n\nb",
        "s = @\"\n\n\n\";\n\nb",
        DisplayName = "Blank lines stay in a literal")]
    [DataRow(
        "finalnewline_max_blank_lines = 1\ndotnet_diagnostic.FNL009.severity = warning\n" + Trim,
        "a.txt",
        "a\r\n \r\n \r\n ",
        "a\r\n",
        DisplayName = "Three rules on the last lines")]
    public void A_safe_fix_gives_the_expected_bytes(string rules, string file, string input, string expected) =>
        Assert.AreEqual(expected, Engine.Fix(rules, file, input));

    [TestMethod]
    [DataRow("end_of_line = lf", "A.BAT", "a\r\n", "a\n", "cmd.exe", DisplayName = "LF in a batch file")]
    [DataRow("end_of_line = lf", "a.txt", "a\rb\n", "a\nb\n", "lone CR", DisplayName = "A lone CR among LFs")]
    [DataRow(
        "end_of_line = crlf",
        "A.fs",
        "let s = \"a\nb\"",
        "let s = \"a\r\nb\"",
        "string literal",
        DisplayName = "An ending in an F# string")]
    [DataRow(
        "end_of_line = lf",
        "A.razor",
        "@{ s = @\"a\r\nb\"; }",
        "@{ s = @\"a\nb\"; }",
        "string literal",
        DisplayName = "An ending in a Razor string")]
    [DataRow("end_of_line = cr", "A.fs", "a\n", "a\r", "lone CR", DisplayName = "CR in F#")]
    [DataRow("charset = utf-8-bom", "run", "#!/bin/sh", Bom + "#!/bin/sh", "#!", DisplayName = "A BOM before a script's first line")]
    [DataRow("charset = utf-8-bom", "a.cmd", "@echo", Bom + "@echo", "as text", DisplayName = "A BOM in a batch file")]
    [DataRow("charset = utf-8", "a.xml", "\u00ff\u00fea\0", "a", "current encoding", DisplayName = "XML in UTF-16")]
    [DataRow(Trim, "a.ps1", "a ` \n", "a `\n", "continuation", DisplayName = "A space after a backtick")]
    [DataRow(Trim, "a.cmd", "a ^ \n", "a ^\n", "continuation", DisplayName = "A space after a caret")]
    [DataRow(Trim, "a.txt", "a\r \n", "a\r\n", "lone CR", DisplayName = "A space between CR and LF")]
    [DataRow(Trim, "A.cs", "#if X\nit's\n#endif\na \n", "#if X\nit's\n#endif\na\n", "from line 2", DisplayName = "An unsure scanner")]
    [DataRow("indent_style = space", "A.fs", "\ta", "    a", "syntax or data", DisplayName = "Tabs in F#")]
    [DataRow("finalnewline_max_blank_lines = 0", "a.md", "a\n\nb", "a\nb", "paragraphs", DisplayName = "A blank line in Markdown")]
    [DataRow(
        "finalnewline_max_blank_lines = 0",
        "a.sh",
        "a \\\n\nb",
        "a \\\nb",
        "continuation",
        DisplayName = "A blank line after a continuation")]
    [DataRow(
        "finalnewline_max_blank_lines = 1",
        "a.csv",
        "\"a\n\n\nb\"",
        "\"a\n\nb\"",
        "value",
        DisplayName = "Blank lines in a CSV field")]
    public void An_unsafe_fix_waits_for_the_switch(string rules, string file, string input, string expected, string reason)
    {
        Assert.Contains(reason, Engine.Inspect(rules, file, input).Findings.Single().Hazard.Reason);
        Assert.AreEqual(input, Engine.Fix(rules, file, input));
        Assert.AreEqual(expected, Engine.Fix(rules, file, input, allowUnsafe: true));
    }

    [TestMethod]
    [DataRow("utf-8")]
    [DataRow("utf-16")]
    [DataRow("utf-16BE")]
    [DataRow("utf-32")]
    [DataRow("utf-32BE")]
    public void Characters_whose_units_look_like_whitespace_survive(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        var result = Engine.Fix(Trim + "\n" + Final, "a.txt", Sandbox.Encoded("\uFEFF\u0A0D\u2020 \r\n😀\u0A20", encoding));

        Assert.AreEqual(Sandbox.Encoded("\uFEFF\u0A0D\u2020\r\n😀\u0A20\r\n", encoding), result);
    }
}
