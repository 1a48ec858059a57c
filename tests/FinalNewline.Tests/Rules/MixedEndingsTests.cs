namespace FinalNewline.Tests.Rules;

[TestClass]
public sealed class MixedEndingsTests
{
    private const string OptIn = "dotnet_diagnostic.FNL015.severity = error";
    private const string Mixed = "a\r\nb\nc\r\n";

    [TestMethod]
    [DataRow("a.txt", Mixed, "a\r\nb\r\nc\r\n", DisplayName = "Mostly CRLF")]
    [DataRow("a.txt", "a\nb\r\nc\n", "a\nb\nc\n", DisplayName = "Mostly LF")]
    [DataRow("a.sh", Mixed, "a\nb\nc\n", DisplayName = "A shell script needs LF")]
    [DataRow("a.py", "#!/bin/python\n" + Mixed + "\r\n", "#!/bin/python\na\nb\nc\n\n", DisplayName = "A #! line needs LF")]
    [DataRow("a.cmd", "a\nb\r\nc\n", "a\r\nb\r\nc\r\n", DisplayName = "A batch file needs CRLF")]
    public void The_fix_converts_to_the_commonest_ending_or_to_the_one_that_the_language_needs(string file, string text, string expected) =>
        Assert.AreEqual(expected, Engine.Fix(OptIn, file, text));

    [TestMethod]
    [DataRow("A.cs", "{\r\ns = @\"a\nb\";\r\n}\r\n", DisplayName = "Inside a string")]
    [DataRow("a.txt", "a\nb\rc\n", DisplayName = "A lone CR")]
    [DataRow("build.cmd", ":; exit 0\n@echo a\r\n@echo b\r\n", DisplayName = "A batch file that is a shell script too")]
    public void The_fix_is_unsafe_where_an_ending_may_be_data(string file, string text)
    {
        Assert.AreEqual("FNL015", Engine.Inspect(OptIn, file, text).Codes());
        Assert.AreEqual(text, Engine.Fix(OptIn, file, text));
    }

    [TestMethod]
    public void The_finding_gives_the_first_odd_line_and_their_number()
    {
        var finding = Engine.Inspect(OptIn, "a.txt", "a\r\nb\nc\r\nd\ne\r\n").Findings.Single();

        Assert.AreEqual(2, finding.Position.Line);
        Assert.AreEqual("Mixed line endings: LF on 2 lines, in a file that has mostly CRLF", finding.Summary);
    }

    [TestMethod]
    [DataRow(Sandbox.FinalNewline, "", DisplayName = "Not opted in")]
    [DataRow(OptIn + "\nend_of_line = lf", "FNL003", DisplayName = "FNL003 reports the file")]
    [DataRow(OptIn + "\nend_of_line = lf\ndotnet_diagnostic.FNL003.severity = none", "FNL015", DisplayName = "FNL003 is off")]
    public void It_is_reported_only_where_FNL003_is_not(string rules, string codes)
    {
        using var sandbox = new Sandbox(rules);
        sandbox.Write("a.txt", Mixed);

        Assert.AreEqual(codes, sandbox.Check().Codes());
    }

    [TestMethod]
    public void It_is_reported_and_fixed_where_Git_chose_the_endings()
    {
        using var sandbox = new Sandbox(OptIn + "\nend_of_line = lf");
        sandbox.GitInit(autoCrlf: "true");
        sandbox.Write("a.txt", Mixed);
        sandbox.Commit();

        Assert.AreEqual("FNL903 FNL015", sandbox.Check().Codes());
        Assert.AreEqual("FNL903", sandbox.Fix().Codes());
        Assert.AreEqual("a\r\nb\r\nc\r\n", sandbox.Read("a.txt"));
    }

    [TestMethod]
    public void The_attribute_that_protects_endings_makes_the_fix_unsafe()
    {
        using var sandbox = new Sandbox(OptIn);
        sandbox.GitInit();
        sandbox.Write(".gitattributes", "a.txt -text\n");
        sandbox.Write("a.txt", Mixed);

        Assert.AreEqual("FNL015", sandbox.Fix().Codes());
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("\nend_of_line = lf")]
    public void A_recorded_file_passes_and_one_that_becomes_mixed_later_fails(string moreRules)
    {
        using var sandbox = new Sandbox(OptIn + moreRules);
        sandbox.Write("old.txt", Mixed);
        sandbox.Write("new.txt", "x\r\ny\r\n");
        sandbox.Record();
        sandbox.Prune();
        Assert.AreEqual("", sandbox.Check().Codes());

        sandbox.Write("new.txt", "x\r\ny\r\nz\n");

        Assert.AreEqual("new.txt:3 FNL015", sandbox.Faults());
    }
}
