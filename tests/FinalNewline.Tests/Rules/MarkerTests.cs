using FinalNewline.Rules;

namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class MarkerTests
{
    [TestMethod]
    [DataRow("A.cs", "var s = \"see MARKER here\";", false, DisplayName = "In a string")]
    [DataRow("A.cs", "// Write `MARKER` to switch it off.", false, DisplayName = "In a code span of a comment")]
    [DataRow("a.md", "| Off | `MARKER` before it |", false, DisplayName = "In a code span of a table")]
    [DataRow("a.md", "Write ``<!-- ` MARKER -->`` first.", false, DisplayName = "In a double code span")]
    [DataRow("a.md", "```\n// MARKER\n```", false, DisplayName = "In a fence")]
    [DataRow("a.yml", "a: |\n  # MARKER\nb: 1", false, DisplayName = "In a YAML block")]
    [DataRow("a.go", "s := \"// MARKER now\"", false, DisplayName = "In a string of Go")]
    [DataRow("A.cs", "var c = '\"'; // MARKER \"why\"", true, DisplayName = "A comment after a quote character")]
    [DataRow("A.vb", "'MARKER", true, DisplayName = "A comment in VB")]
    [DataRow("a.md", "Some `code`. <!-- MARKER -->", true, DisplayName = "A comment after a code span")]
    [DataRow("a.go", "s := \"a\" // MARKER", true, DisplayName = "A comment after a string of Go")]
    [DataRow("a.txt", "MARKER", true, DisplayName = "A line of plain text")]
    public void A_marker_that_is_only_mentioned_switches_nothing_off(string file, string line, bool counts)
    {
        var stretch = Engine.Inspect("trim_trailing_whitespace = true", file, line.Replace("MARKER", "finalnewline-disable") + "\n\nc \n");
        var whole = Engine.Inspect("", file, line.Replace("MARKER", "finalnewline-disable-file"));

        Assert.AreEqual(counts ? "" : "FNL004", stretch.Codes());
        Assert.AreEqual(counts, Markers.DisablesFile(whole.Document));
    }
}
