namespace FinalNewline.Tests.Planning;

[TestClass]
public sealed class TestDataTests
{
    [TestMethod]
    [DataRow("tests/data/A.cs", false)]
    [DataRow("test/cases/input", false)]
    [DataRow("App.UnitTests/a.weird", false)]
    [DataRow("App/TestFiles/a.json", false)]
    [DataRow("out.expected.json", false)]
    [DataRow("db/R__views.sql", false)]
    [DataRow("App.Tests/appsettings.json", true)]
    [DataRow("App.Tests/.gitignore", true)]
    [DataRow("App.Tests/TestFiles/Helper.cs", true)]
    [DataRow("Contests/rules.txt", true)]
    [DataRow("src/data/a.txt", true)]
    [DataRow("db/Views__old.sql", true)]
    [DataRow("vendor/Library.cs", true)]
    public void The_path_decides_whether_a_fix_is_safe(string file, bool isSafe)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Write(file, "1");

        var run = sandbox.Fix(file);

        Assert.AreEqual(isSafe ? "1\n" : "1", sandbox.Read(file));
        Assert.HasCount(isSafe ? 0 : 1, run.Diagnostics());
    }

    [TestMethod]
    [DataRow("""<PackageReference Include="Microsoft.NET.Test.Sdk" />""", false)]
    [DataRow("""<PackageReference Include="xunit.v3" />""", false)]
    [DataRow("""<Reference Include="nunit.framework, Version=3.0" />""", false)]
    [DataRow("""<Project Sdk="MSTest.Sdk/4.0.0">""", false)]
    [DataRow("<IsTestProject>true</IsTestProject>", false)]
    [DataRow("""<!-- <PackageReference Include="xunit" /> -->""", true)]
    [DataRow("""<InternalsVisibleTo Include="App.Tests" />""", true)]
    public void The_project_file_decides_whether_a_fix_of_its_plain_text_is_safe(string project, bool isSafe)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Write("Checks/Checks.csproj", project + "\n");
        sandbox.WriteEach("1", "Checks/Dumps/one.txt", "Checks/A.cs");

        sandbox.Fix();

        Assert.AreEqual(isSafe ? "1\n" : "1", sandbox.Read("Checks/Dumps/one.txt"));
        Assert.AreEqual("1\n", sandbox.Read("Checks/A.cs"));
    }
}
