using FinalNewline.Reporting;

namespace FinalNewline.Tests.Reporting;

[TestClass]
public sealed class TestDataAdviceTests : IDisposable
{
    private readonly Sandbox _sandbox = new(Sandbox.FinalNewline);

    public void Dispose() => _sandbox.Dispose();

    [TestMethod]
    [DataRow("src/testdata/app.config", "src/testdata/Subject.cs", DisplayName = "Settings among sources")]
    [DataRow("src/testdata/Broken.cs", "src/testdata/Subject.cs", DisplayName = "One source among others")]
    [DataRow("App.Tests/case.json", "App.Tests/appsettings.json", DisplayName = "Data of the same type as settings")]
    [DataRow("src/out.golden", "src/A.cs", DisplayName = "Data by its name")]
    public void The_section_exempts_the_data_and_no_source(string data, string source)
    {
        _sandbox.Write(data, "1");
        _sandbox.Write(source, "1\n");

        FollowAdvice();
        _sandbox.Write(source, "1");

        Assert.AreEqual($"{source}:1 FNL001", _sandbox.Faults());
    }

    [TestMethod]
    public void The_section_covers_every_folder_even_under_another_editorconfig()
    {
        _sandbox.WriteMany(30, "test/Part*.Tests/TestData/in.json", "{}");
        _sandbox.Write("test/Part1.Tests/.editorconfig", $"[*]\n{Sandbox.FinalNewline}\n");
        _sandbox.Write("other/.editorconfig", $"root = true\n[*]\n{Sandbox.FinalNewline}\n");
        _sandbox.Write("other/tests/a.txt", "a");

        FollowAdvice();

        Assert.AreEqual("", _sandbox.Faults());
    }

    [TestMethod]
    public void A_build_does_not_exempt_sources_that_it_has_not_seen()
    {
        _sandbox.WriteEach("1", "TestData/a.txt", "TestData/Seen.cs", "TestData/Unseen.cs");

        Advice.AddLines(_sandbox, TestDataExemption.For(_sandbox.Check("TestData/a.txt", "TestData/Seen.cs")));

        Assert.AreEqual("TestData/Unseen.cs:1 FNL001", _sandbox.Faults());
    }

    private void FollowAdvice() => Advice.AddLines(_sandbox, TestDataExemption.For(_sandbox.Check()));
}
