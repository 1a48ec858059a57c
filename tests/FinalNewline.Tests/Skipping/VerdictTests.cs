using FinalNewline.Planning;
using FinalNewline.Running;

namespace FinalNewline.Tests.Skipping;

/// <summary>What is decided about a file must depend only on that file and on what is on disk.</summary>
[TestClass]
public sealed class VerdictTests
{
    [TestMethod]
    public void A_file_has_the_same_verdict_alone_in_its_folder_and_in_the_whole_repository() => Seeds.Try(25, _ => "", (_, random) =>
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        if (random.Next(2) == 0)
        {
            sandbox.GitInit();
        }

        var paths = RandomRepository.Write(sandbox, random).ConvertAll(name => sandbox[name]);
        var inRepository = Verdicts(sandbox.Root, paths);

        foreach (var folder in paths.GroupBy(Path.GetDirectoryName))
        {
            var inFolder = Verdicts(folder.Key, folder);
            foreach (var path in folder)
            {
                Assert.AreEqual(inRepository[path], inFolder[path], path);
            }

            Assert.AreEqual(inRepository[folder.First()], Verdicts(sandbox.Root, [folder.First()])[folder.First()], folder.First());
        }
    });

    [TestMethod]
    public void A_program_that_runs_in_its_output_folder_has_its_texts_fixed()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.GitInit();
        sandbox.Write("App.Tests/App.Tests.csproj", "");
        var checker = new WhitespaceChecker { BaseFolder = sandbox["App.Tests/bin/Debug"] };

        Assert.AreEqual("{}\n", checker.FixText("a.json", "{}").Content);
    }

    private static Dictionary<string, string> Verdicts(string currentFolder, IEnumerable<string> paths)
    {
        var run = CheckRun.Execute([.. paths.Select(path => new FileRequest(path))], new RunOptions(currentFolder));
        return run.Files.ToDictionary(file => file.Path, file => $"{file.Skip}, fixable: {file.IsFixable(allowUnsafe: false)}");
    }
}
