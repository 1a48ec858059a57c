using FinalNewline.Diagnostics;

namespace FinalNewline.Tests;

[TestClass]
public sealed class HelpLinkTests
{
    private const string Commit = "0123456789abcdef0123456789abcdef01234567";

    [TestMethod]
    [DataRow("https://example.com/team/tool.git", "1.0.0+" + Commit, $"https://example.com/team/tool/blob/{Commit}/docs/rules.md")]
    [DataRow("https://user:token@example.com/team/tool/", "1.0.0", "https://example.com/team/tool/blob/HEAD/docs/rules.md")]
    [DataRow("https://example.com/team/_git/tool", "1.0.0", null)]
    [DataRow("/home/me/tool", "1.0.0", null)]
    [DataRow(null, "1.0.0", null)]
    public void There_is_a_link_only_to_a_repository_whose_pages_have_a_known_address(string repository, string version, string page) =>
        Assert.AreEqual(page, HelpLinks.RulesPageOf(repository, version));
}
