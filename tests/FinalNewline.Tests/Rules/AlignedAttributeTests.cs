namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class AlignedAttributeTests
{
    [TestMethod]
    [DataRow("<Window a=\"1\"\n        b=\"2\"\n        c=\"3\">\n\t<Button a=\"1\"\n\t        b=\"2\" />\n</Window>\n", "")]
    [DataRow("<?xml version=\"1.0\"?>\n<ContentPage a=\"1\"\n             b=\"2\" />\n", "")]
    [DataRow("<Window\n    a=\"1\" />\n", "FNL006")]
    [DataRow("<Window a=\"1\"\n    b=\"2\" />\n", "FNL006")]
    [DataRow("<Window a=\"1\">\n        <Button />\n</Window>\n", "FNL006")]
    public void Under_tabs_only_the_aligned_attributes_of_a_tag_at_the_margin_may_start_with_spaces(string text, string codes) =>
        Assert.AreEqual(codes, Engine.Inspect("indent_style = tab\nindent_size = 4", "Main.xaml", text).Codes());
}
