namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class UnclosedElementTests
{
    [TestMethod]
    [DataRow("a.html", "<textarea />", "textarea")]
    [DataRow("a.html", "<script src=\"a.js\" />", "script")]
    [DataRow("a.cshtml", "<style>", "style")]
    [DataRow("a.razor", "<pre>", "pre")]
    public void The_reason_for_an_unsafe_fix_names_the_element(string file, string tag, string element)
    {
        var inspection = Engine.Inspect("trim_trailing_whitespace = true", file, $"<p>a</p> \n{tag}\n");

        Assert.AreEqual($"the element <{element}> on line 2 has no closing tag", inspection.Findings[0].Hazard.Reason);
    }
}
