namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class MSBuildValueTests
{
    [TestMethod]
    [DataRow("<A Condition=\"'$(B)' == 'c'\n and true\" />", true, DisplayName = "Between the parts of a condition")]
    [DataRow("<A Include=\"b;\n c\" />", true, DisplayName = "Between items")]
    [DataRow("<BuildDependsOn>\n a;\n b\n</BuildDependsOn>", true, DisplayName = "Between targets")]
    [DataRow("<NoWarn>\n a;<!-- why -->\n b\n</NoWarn>", true, DisplayName = "Beside a comment in a list")]
    [DataRow("<A>\n</A>", true, DisplayName = "In an empty value")]
    [DataRow("<A Condition=\"'b\nc' == 'd'\" />", false, DisplayName = "Inside a condition's string")]
    [DataRow("<A Include=\"b\nc\" />", false, DisplayName = "Inside an item")]
    [DataRow("<Exec Command=\"a;\nb\" />", false, DisplayName = "Inside a command")]
    [DataRow("<A><![CDATA[b\nc]]></A>", false, DisplayName = "Inside CDATA")]
    public void Endings_are_converted_only_where_MSBuild_cannot_see_them(string element, bool isSafe)
    {
        var source = $"<Project>\n{element}\n</Project>\n";

        var result = Engine.Fix("end_of_line = crlf", "a.targets", source);

        Assert.AreEqual(isSafe ? source.Replace("\n", "\r\n") : source, result);
    }
}
