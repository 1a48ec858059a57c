namespace FinalNewline.Package.Tests.Tool;

[TestClass]
public sealed class StagedVerdictTests
{
    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    public void A_file_has_the_same_findings_when_only_some_files_are_staged(int seed)
    {
        using var workspace = Workspace.InGit();
        var random = new Random(seed);
        var staged = RandomRepository.Write(workspace, random).FindAll(_ => random.Next(2) == 0);
        workspace.Git(["add", "--", .. staged]);

        var inRepository = FindingsOf(workspace.Tool("check")).Where(line => staged.Contains(line.Split('(')[0])).ToArray();

        Assert.IsNotEmpty(inRepository);
        CollectionAssert.AreEqual(inRepository, FindingsOf(workspace.Tool("check", "--staged")).ToArray());
    }

    // The advised commands differ, since they repeat the options.
    private static IEnumerable<string> FindingsOf(Ran ran) =>
        ran.Lines.Where(line => line.Contains(": error FNL001", StringComparison.Ordinal)).Select(line => line.Split(" To fix")[0]);
}
