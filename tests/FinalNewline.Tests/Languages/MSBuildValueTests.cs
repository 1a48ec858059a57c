namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class MSBuildValueTests
{
    [TestMethod]
    [DataRow("<A Condition=\"'$(B)' == 'c'\n and true\" />", true)]
    [DataRow("<A Include=\"b;\n c\" />", true)]
    [DataRow("<BuildDependsOn>\n a;\n b\n</BuildDependsOn>", true)]
    [DataRow("<NoWarn>\n a;<!-- why -->\n b\n</NoWarn>", true)]
    [DataRow("<A>\n</A>", true)]
    [DataRow("<A Condition=\"'b\nc' == 'd'\" />", false)]
    [DataRow("<A Include=\"b\nc\" />", false)]
    [DataRow("<Exec Command=\"a;\nb\" />", false)]
    [DataRow("<A><![CDATA[b\nc]]></A>", false)]
    public void Endings_are_converted_only_where_MSBuild_cannot_see_them(string element, bool isSafe)
    {
        var source = $"<Project>\n{element}\n</Project>\n";

        var result = Engine.Fix("end_of_line = crlf", "a.targets", source);

        Assert.AreEqual(isSafe ? source.Replace("\n", "\r\n") : source, result);
    }
}
