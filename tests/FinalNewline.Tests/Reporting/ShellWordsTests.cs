using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline.Tests.Reporting;

[TestClass]
public sealed class ShellWordsTests
{
    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void Bash_reads_any_word_back()
    {
        var random = new Random(1);
        var words = Enumerable.Range(0, 500)
            .Select(_ => random.Soup(5, [.. "a é'\"$`\\*?~#!;&|(){}@=-\n\t\u202E".Select(c => $"{c}")]))
            .ToList();
        var quoted = string.Join(' ', words.Select(word => ShellWords.Quote(word, isForWindows: false)));

        Assert.AreEqual(quoted, Prose.Printable(quoted));
        Assert.AreEqual(
            string.Concat(words.Select(word => word + "\0")),
            Shell.Run(".", ["bash", "-c", "printf '%s\\0' " + quoted]).Output);
    }

    [TestMethod]
    [DataRow("src/A.cs")]
    [DataRow("a b,c;d(e)#f&g.cs")]
    [DataRow("it's $5 `now`.txt")]
    [DataRow("@scope/a.js")]
    [DataRow("*.{cs,vb}")]
    public void PowerShell_reads_a_word_back(string word)
    {
        var script = System.Management.Automation.Language.Parser.ParseInput(
            "fix " + ShellWords.Quote(word, isForWindows: true),
            out _,
            out _);

        var constants = script.FindAll(_ => true, false).OfType<System.Management.Automation.Language.StringConstantExpressionAst>();
        CollectionAssert.AreEqual(new[] { "fix", word }, constants.Select(constant => constant.Value).ToArray());
    }
}
