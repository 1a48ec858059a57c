namespace FinalNewline.Package.Tests;

[TestClass]
public sealed class CaseTests
{
    [TestMethod]
    [DataRow("build")]
    [DataRow("tool")]
    public void Every_case_gives_its_findings_and_its_bytes_through_the(string frontEnd)
    {
        using var workspace = new Workspace();
        workspace.Project(
            properties: "<FinalNewlineMaxReported>0</FinalNewlineMaxReported>",
            items: Workspace.Reference + """<None Include="../cases/**" Exclude="../cases/**/.editorconfig" />""");
        var files = FileCase.All.ToDictionary(example => example, example => example.WriteTo(workspace, "cases/" + example.Name));

        var found = Run("Check");
        Assert.IsTrue(files.All(file => workspace.Read(file.Value) == file.Key.Input));
        var left = Run("Fix");

        foreach (var (example, file) in files)
        {
            Assert.AreEqual(string.Join(' ', example.Codes), string.Join(' ', found[example.Name].Order()), example.Name);
            Assert.AreEqual(string.Join(' ', example.Left), string.Join(' ', left[example.Name].Order()), example.Name);
            Assert.AreEqual(example.Fixed, workspace.Read(file), example.Name);
        }

        ILookup<string, string> Run(string job) =>
            (frontEnd == "build"
                ? workspace.Build("App", "-t:FinalNewline" + job)
                : workspace.Tool(job.ToLowerInvariant(), "cases", "--exclude", ".editorconfig"))
            .Fails().Diagnostics().ToLookup(diagnostic => diagnostic.Path.Split("cases/")[^1].Split('/')[0], diagnostic => diagnostic.Code);
    }
}
