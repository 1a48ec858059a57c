using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Tests.Git;

[TestClass]
public sealed class SparseIndexTests
{
    [TestMethod]
    public void The_files_of_a_folder_that_is_not_checked_out_are_not_listed()
    {
        using var sandbox = new Sandbox();
        sandbox.GitInit();
        sandbox.WriteEach("a\n", "App/a.txt", "far/b.txt");
        sandbox.Commit();
        if (sandbox.TryGit("ls-files", "--sparse").ExitCode != 0)
        {
            Assert.Inconclusive("This Git is older than 2.35.");
        }

        sandbox.Git("sparse-checkout", "set", "--cone", "--sparse-index", "App");

        var index = GitIndex.Read(new GitProgram(sandbox.Root), sandbox.Root, FileStamp.Of(sandbox[".git/index"]), default);

        Assert.IsNotNull(index["App/a.txt"]);
        Assert.IsNull(index["far/b.txt"]);
    }
}
