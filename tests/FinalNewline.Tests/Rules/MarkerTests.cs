using FinalNewline.Rules;

namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class MarkerTests
{
    [TestMethod]
    [DataRow("A.cs", "var s = \"see MARKER here\";", false)]
    [DataRow("A.cs", "// Write `MARKER` to switch it off.", false)]
    [DataRow("a.md", "| Off | `MARKER` before it |", false)]
    [DataRow("a.md", "Write ``<!-- ` MARKER -->`` first.", false)]
    [DataRow("a.md", "```\n// MARKER\n```", false)]
    [DataRow("a.yml", "a: |\n  # MARKER\nb: 1", false)]
    [DataRow("a.go", "s := \"// MARKER now\"", false)]
    [DataRow("A.cs", "var c = '\"'; // MARKER \"why\"", true)]
    [DataRow("A.vb", "'MARKER", true)]
    [DataRow("a.md", "Some `code`. <!-- MARKER -->", true)]
    [DataRow("a.go", "s := \"a\" // MARKER", true)]
    [DataRow("a.txt", "MARKER", true)]
    public void A_marker_that_is_only_mentioned_switches_nothing_off(string file, string line, bool counts)
    {
        var stretch = Engine.Inspect("trim_trailing_whitespace = true", file, line.Replace("MARKER", "finalnewline-disable") + "\n\nc \n");
        var whole = Engine.Inspect("", file, line.Replace("MARKER", "finalnewline-disable-file"));

        Assert.AreEqual(counts ? "" : "FNL004", stretch.Codes());
        Assert.AreEqual(counts, Markers.DisablesFile(whole.Document));
    }
}
