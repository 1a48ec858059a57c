using System.Text;

namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class FixTests
{
    private const string Final = Sandbox.FinalNewline;
    private const string Trim = "trim_trailing_whitespace = true";
    private const string Bom = "\u00ef\u00bb\u00bf";

    [TestMethod]
    [DataRow(Final, "a.txt", "a\rb", "a\rb\r")]
    [DataRow(Final, "a.txt", "a\r\nb\r\nc\nd", "a\r\nb\r\nc\nd\r\n")]
    [DataRow(Final + "\nend_of_line = lf\ndotnet_diagnostic.FNL003.severity = none", "a.txt", "a\r\nb", "a\r\nb\r\n")]
    [DataRow(Final + "\nend_of_line = lf", "a.txt", "a\r\nb", "a\nb\n")]
    [DataRow(Final + "\nend_of_line = crlf", "run", "#!/bin/true", "#!/bin/true\n")]
    [DataRow(Final + "\n" + Trim, "a.txt", "  ", "")]
    [DataRow(Final + "\n" + Trim, "A.cs", "class A \n@\"never closed ", "class A \n@\"never closed \n")]
    [DataRow("insert_final_newline = false\n" + Trim, "a.txt", "a \n \n\t", "a")]
    [DataRow("end_of_line = lf", "A.cs", "s = @\"a\nb\";\r\n", "s = @\"a\nb\";\n")]
    [DataRow("end_of_line = cr", "a.txt", "a\r\nb\n", "a\rb\r")]
    [DataRow(Trim, "a.txt", "a \rb \nc \r\n", "a\rb\nc\r\n")]
    [DataRow(Trim, "a.sh", "a \\ \nb \n", "a \\ \nb\n")]
    [DataRow(Trim, "A.cs", "// C:\\ \n", "// C:\\\n")]
    [DataRow(Trim, "A.razor", "<p a=\"@\"> @{ s = $@\"{d[\"k\"]} \nb\"; } \n", "<p a=\"@\"> @{ s = $@\"{d[\"k\"]} \nb\"; }\n")]
    [DataRow(Trim, "A.cshtml", "it's \n@{ s = \"\"\"\n a \n \"\"\"\n; } \n\"\"\" \n", "it's\n@{ s = \"\"\"\n a \n \"\"\"\n; }\n\"\"\"\n")]
    [DataRow(Trim, "A.MD", "a   \r\nb\t\r\nc  ", "a   \r\nb\r\nc")]
    [DataRow(Trim, "a.html", "finalnewline-disable-->\na \nfinalnewline-enable-->\nb \n", "finalnewline-disable-->\na \nfinalnewline-enable-->\nb\n")]
    [DataRow(Trim, "a.txt", "a finalnewline-disable-line \nb \n", "a finalnewline-disable-line \nb\n")]
    [DataRow(Trim, "a.txt", "a\nfinalnewline-disable-file\nb \n", "a\nfinalnewline-disable-file\nb\n")]
    [DataRow(Trim + "\nfinalnewline_ignore_lines = ^-- $", "a.txt", "-- \na \n", "-- \na\n")]
    [DataRow(Trim + "\ndotnet_diagnostic.FNL004.severity = suggestion", "a.txt", "a \n", "a\n")]
    [DataRow(Trim + "\ndotnet_diagnostic.FNL004.severity = silent", "a.txt", "a \n", "a \n")]
    [DataRow("charset = utf-8", "a.txt", Bom + Bom + "a", "a")]
    [DataRow("charset = utf-8", "a.txt", Bom + "\u00a3", Bom + "\u00a3")]
    [DataRow("charset = utf-8-bom", "a.txt", "\u00a3", "\u00a3")]
    [DataRow("charset = utf-16be", "A.vb", "a\u00c3\u00a9", "\u00fe\u00ff\0a\0\u00e9")]
    [DataRow("charset = utf-16le\n" + Final, "a.txt", "a\0", "\u00ff\u00fea\0\n\0")]
    [DataRow(Trim, "a.txt", "\u00ff\u00fe\0\u00d8 \0", "\u00ff\u00fe\0\u00d8")]
    [DataRow(Trim + "\n" + Final, "a.txt", "\u00ff\u00fea\0 \0\n\0b", "\u00ff\u00fea\0 \0\n\0b")]
    [DataRow("indent_style = space\nindent_size = 2\ntab_width = 8", "A.cs", "  \t a\n\t\n", "         a\n\t\n")]
    [DataRow("indent_style = tab\nindent_size = 2", "a.json", "     1\n \t2\n", "\t\t 1\n\t2\n")]
    [DataRow("finalnewline_max_blank_lines = 1", "A.cs", "s = @\"\n\n\n\";\n\n \n\nb", "s = @\"\n\n\n\";\n\nb")]
    [DataRow("finalnewline_max_blank_lines = 1\ndotnet_diagnostic.FNL009.severity = warning\n" + Trim, "a.txt", "a\r\n \r\n \r\n ", "a\r\n")]
    public void A_safe_fix_gives(string rules, string file, string input, string expected) => Assert.AreEqual(expected, Engine.Fix(rules, file, input));

    [TestMethod]
    [DataRow("end_of_line = lf", "A.BAT", "a\r\n", "a\n", "cmd.exe")]
    [DataRow("end_of_line = lf", "a.txt", "a\rb\n", "a\nb\n", "lone CR")]
    [DataRow("end_of_line = crlf", "A.fs", "let s = \"a\nb\"", "let s = \"a\r\nb\"", "string literal")]
    [DataRow("end_of_line = lf", "A.razor", "@{ s = @\"a\r\nb\"; }", "@{ s = @\"a\nb\"; }", "string literal")]
    [DataRow("end_of_line = cr", "A.fs", "a\n", "a\r", "lone CR")]
    [DataRow("charset = utf-8-bom", "run", "#!/bin/sh", Bom + "#!/bin/sh", "#!")]
    [DataRow("charset = utf-8-bom", "a.cmd", "@echo", Bom + "@echo", "for text")]
    [DataRow("charset = utf-8", "a.xml", "\u00ff\u00fea\0", "a", "present encoding")]
    [DataRow(Trim, "a.ps1", "a ` \n", "a `\n", "continuation")]
    [DataRow(Trim, "a.cmd", "a ^ \n", "a ^\n", "continuation")]
    [DataRow(Trim, "a.txt", "a\r \n", "a\r\n", "lone CR")]
    [DataRow(Trim, "A.cs", "#if X\nit's\n#endif\na \n", "#if X\nit's\n#endif\na\n", "from line 2")]
    [DataRow("indent_style = space", "A.fs", "\ta", "    a", "syntax or data")]
    [DataRow("finalnewline_max_blank_lines = 0", "a.md", "a\n\nb", "a\nb", "paragraphs")]
    [DataRow("finalnewline_max_blank_lines = 0", "a.sh", "a \\\n\nb", "a \\\nb", "continuation")]
    [DataRow("finalnewline_max_blank_lines = 1", "a.csv", "\"a\n\n\nb\"", "\"a\n\nb\"", "value")]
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
