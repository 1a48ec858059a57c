namespace FinalNewline.Tests.Reporting;

[TestClass]
public sealed class NoRulesTests
{
    [TestMethod]
    [DataRow("root = true\n", DisplayName = "It hides the outer file")]
    [DataRow("[*]\ninsert_final_newline = unset\n", DisplayName = "It unsets the rule")]
    [DataRow("root = true\n[*]\nfinalnewline_skip = true\n", DisplayName = "It skips the files")]
    public void A_folder_that_its_own_editorconfig_exempts_gets_no_warning(string config)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Write("ext/.editorconfig", config);
        sandbox.Write("ext/A.cs", "a");

        Assert.AreEqual("", sandbox.Check().Codes());
    }

    [TestMethod]
    public void A_repository_whose_editorconfig_has_no_whitespace_rule_gets_the_warning()
    {
        using var sandbox = new Sandbox("csharp_prefer_braces = true");
        sandbox.Write("A.cs", "a");

        Assert.AreEqual("FNL901", sandbox.Check().Codes());
    }
}
