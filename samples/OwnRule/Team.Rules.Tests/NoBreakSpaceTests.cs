using FinalNewline;
using Microsoft.VisualStudio.TestTools.UnitTesting;

[assembly: Parallelize]

namespace Team.Rules.Tests;

[TestClass]
public sealed class NoBreakSpaceTests
{
    [TestMethod]
    [DataRow("A.cs", "var\u00A0a = \"5\u00A0kg\";\n", "var a = \"5\u00A0kg\";\n")]
    [DataRow("a.md", "5\u00A0kg\n", "5\u00A0kg\n")]
    public void OnlyThoseInCodeAreFixed(string file, string text, string expected) =>
        Assert.AreEqual(expected, new WhitespaceChecker([new NoBreakSpace()]).FixText(file, text).Content);
}
