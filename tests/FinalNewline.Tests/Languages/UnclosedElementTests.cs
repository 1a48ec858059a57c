namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class UnclosedElementTests
{
    [TestMethod]
    [DataRow("a.html", "<textarea />", "textarea", DisplayName = "A self-closed textarea")]
    [DataRow("a.html", "<script src=\"a.js\" />", "script", DisplayName = "A self-closed script")]
    [DataRow("a.cshtml", "<style>", "style", DisplayName = "An open style")]
    [DataRow("a.razor", "<pre>", "pre", DisplayName = "An open pre")]
    public void The_reason_for_an_unsafe_fix_names_the_element(string file, string tag, string element)
    {
        var inspection = Engine.Inspect("trim_trailing_whitespace = true", file, $"<p>a</p> \n{tag}\n");

        Assert.AreEqual($"the element <{element}> on line 2 has no closing tag", inspection.Findings[0].Hazard.Reason);
    }
}
