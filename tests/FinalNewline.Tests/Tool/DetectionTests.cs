using FinalNewline.Detection;
using FinalNewline.Languages;
using FinalNewline.Planning;
using FinalNewline.Tool.Detection;

namespace FinalNewline.Tests.Tool;

[TestClass]
public sealed class DetectionTests
{
    [TestMethod]
    [DataRow("A.cs", "a\nb\n", "unknown", DisplayName = "No indentation")]
    [DataRow("A.cs", "{\n\ta\n\t  b\n}\n", "tabs", DisplayName = "Tabs with alignment")]
    [DataRow("A.cs", "{\n\ta\n\tb\n  c\n  d\n}\n", "mixed, size 2", DisplayName = "Both styles")]
    [DataRow(
        "A.cs",
        "/*\n * a\n * b\n */\n{\n    s = @\"\n  a\n    b\n  c\n\";\n}\n",
        "spaces, size 4",
        DisplayName = "Comments and literals do not count")]
    [DataRow("A.cs", "{\n    a\n      .B()\n    a\n      .B()\n}\n", "spaces, size 4", DisplayName = "Chained calls do not count")]
    [DataRow(
        "a.xml",
        "<a b=\"1\"\n   c=\"2\"\n   d=\"3\" />\n<e>\n  <f/>\n</e>\n",
        "spaces, size 2",
        DisplayName = "Aligned attributes do not count")]
    [DataRow(
        "a.yml",
        "a:\n    - b:\n          c: |\n            x:\n              y:\n                z\n      d: 1\n",
        "spaces, size 4",
        DisplayName = "A YAML block does not count")]
    [DataRow("a.c", "{\n  a\n}\n/* vim: set et sw=3 ts=8: */\n", "spaces, size 3 (Vim modeline)", DisplayName = "A modeline for spaces")]
    [DataRow("a.c", "// vi:noet:ts=8\n{\n  a\n}\n", "tabs, size 8 (Vim modeline)", DisplayName = "A modeline for tabs")]
    [DataRow("a.c", "// vim: ft=c\n{\n  a\n}\n", "spaces, size 2", DisplayName = "A modeline without indentation")]
    [DataRow(
        "a.c",
        "/* -*- mode: c; indent-tabs-mode: nil; c-basic-offset: 3 -*- */\n{\n\ta\n}\n",
        "spaces, size 3 (Emacs variables)",
        DisplayName = "Emacs variables on the first line")]
    [DataRow(
        "a.sh",
        "a\n# Local Variables:\n# indent-tabs-mode: t\n# tab-width: 5\n# End:\n",
        "tabs, size 5 (Emacs variables)",
        DisplayName = "Emacs variables at the end")]
    public void The_indentation_of_a_text_is_detected(string name, string text, string expected) =>
        Assert.AreEqual(expected, IndentDetector.Detect(Engine.Text(text), Catalog.OfName(name)).ToString());

    [TestMethod]
    public void The_written_config_fits_any_mix_of_file_types() => Seeds.Try(60, _ => "", (_, random) =>
    {
        using var sandbox = new Sandbox();
        var paths = new List<string>();
        foreach (var name in new[] { "A.cs", "a.json", "a.xml", "a.js", ".babelrc", "a.{x,y}" })
        {
            var ending = random.Pick("\n", "\n", "\r\n");
            var text = $"{random.Pick("", "", "\uFEFF")}a {{{ending}{random.Pick("  ", "    ", "\t")}b{ending}}}"
                + $"{random.Pick(ending, ending, "")}";
            paths.Add(sandbox.Write(name, Sandbox.Utf8(text)));
        }

        var config = ConfigWriter.Write(StyleCensus.Count(paths.ConvertAll(path => new FileRequest(path)), sandbox.Root));
        sandbox.Write(".editorconfig", config + "\n[*]\ndotnet_diagnostic.FNL007.severity = error\n");

        Assert.AreEqual("", sandbox.Check().Codes(), config);
    });

    [TestMethod]
    [DataRow("a\n", "a", "insert_final_newline", DisplayName = "The final newline")]
    [DataRow("a\n", "a \n", "trim_trailing_whitespace", DisplayName = "Trailing whitespace")]
    [DataRow("a\n", "\u00ef\u00bb\u00bfa\n", "charset", DisplayName = "The charset")]
    [DataRow("a\nb\nc\n", "a\nb\nc\r\n", "end_of_line", DisplayName = "The endings")]
    [DataRow("{\n  a\n}\n", "{\n  a\n  b\n  c\n  d\n\te\n}\n", "indent_style", DisplayName = "The indentation")]
    public void A_rule_that_many_files_break_is_not_written(string one, string other, string key)
    {
        using var sandbox = new Sandbox();
        var files = Enumerable.Range(0, 11).Select(i => new FileRequest(sandbox.Write($"A{i}.cs", i < 4 ? one : other))).ToList();

        Assert.DoesNotContain(key, ConfigWriter.Write(StyleCensus.Count(files, sandbox.Root)));
    }

    [TestMethod]
    public void A_byte_order_mark_is_asked_only_of_the_types_that_have_one()
    {
        using var sandbox = new Sandbox();
        var config = ConfigWriter.Write(
            StyleCensus.Count([new FileRequest(sandbox.Write("A.cs", Sandbox.Utf8("\uFEFF// a\n")))], sandbox.Root));
        sandbox.Write(".editorconfig", config);
        sandbox.Write("later.json", "1\n");

        Assert.AreEqual("", sandbox.Check(".editorconfig", "A.cs", "later.json").Codes(), config);
    }
}
