using FinalNewline.EditorConfig;

namespace FinalNewline.Tests.EditorConfig;

[TestClass]
public sealed class GlobTests
{
    [TestMethod]
    [DataRow("*.{cs,vb}", "a/b.vb", true)]
    [DataRow("*.{cmd, bat}", "a.bat", false)]
    [DataRow("*.CS", "a.cs", false)]
    [DataRow("*.{cs}", "a.{cs}", true)]
    [DataRow("**/a.cs", "a.cs", true)]
    [DataRow("a/**/**/b", "a/b", true)]
    [DataRow("a**/b", "ab", false)]
    [DataRow("src/", "src/a", false)]
    [DataRow("{src/a,b}", "x/b", false)]
    [DataRow("?.cs", "😀.cs", true)]
    [DataRow("[😀-😎].cs", "😁.cs", true)]
    [DataRow("[ab*c{1..2}]", "*", true)]
    [DataRow("[ab*c{1..2}]", "x", false)]
    [DataRow("[^a]", "b", false)]
    [DataRow("{a,[,}]}", "}", true)]
    [DataRow("{-3..3}", "-2", true)]
    [DataRow("{-3..3}", "0", true)]
    [DataRow("{-3..3}", "-0", false)]
    [DataRow("{3..1}", "2", false)]
    [DataRow("{1..12}3", "123", true)]
    [DataRow("*{10..20}", "a115", true)]
    [DataRow("{1..2147483647}", "2147483647", true)]
    [DataRow("{1..2147483647}", "2147483648", false)]
    [DataRow("{a,b}{", "a{", true)]
    [DataRow("[]", "[]", true)]
    [DataRow("[?", "[a", true)]
    [DataRow("[?", "[", false)]
    [DataRow("[a-c][*]", "b*", true)]
    [DataRow("{1..12}*", "201", true)]
    public void A_glob_matches_by_the_specification(string pattern, string path, bool expected) =>
        Assert.AreEqual(expected, new Glob(pattern).Matches(path));

    [TestMethod]
    [DataRow("*a")]
    [DataRow("**a")]
    [DataRow("{a,*}")]
    [DataRow("{a,}")]
    public void A_pattern_that_would_backtrack_for_ever_is_answered(string part)
    {
        var glob = new Glob(string.Concat(Enumerable.Repeat(part, 200)) + "b");

        Assert.IsFalse(glob.Matches(new string('a', 200)));
        Assert.IsTrue(glob.Matches(new string('a', 200) + "b"));
    }

    [TestMethod]
    public void Any_pattern_is_valid_and_its_escaped_form_matches_its_own_text() => Seeds.Try(
        5000,
        random => random.Soup(14, "a", "b", "/", "*", "**", "?", "[", "]", "!", "-", "{", "}", ",", "..", "1", "\\", "\ud83d", "\ude00"),
        (pattern, random) =>
        {
            new Glob(pattern).Matches(random.Soup(8, "a", "b", "/", "1", "-", "😀"));
            var path = "x" + pattern.Replace('\\', 'y');
            Assert.IsTrue(new Glob(Glob.Escape(path)).Matches(path));
        });
}
