using FinalNewline.Baseline;

namespace FinalNewline.Tests.Baseline;

[TestClass]
public sealed class PlaceTests
{
    private const string Rules = "[*]\n" + Sandbox.FinalNewline + "\n";

    [TestMethod]
    public void A_baseline_stays_in_the_work_tree()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Git("init", "-q", "repo");
        sandbox.Write("repo/src/a.txt", "a");
        sandbox.Write(BaselineFile.Name, "finalnewline-baseline 1\nother.txt FNL001\n");

        Assert.AreEqual(sandbox["repo/" + BaselineFile.Name], sandbox.Record("repo/src/a.txt").Single().Path);
        Assert.AreEqual("", sandbox.Faults());
    }

    [TestMethod]
    public void A_baseline_keeps_counting_under_a_new_editorconfig_and_a_new_baseline()
    {
        using var sandbox = new Sandbox();
        sandbox.GitInit();
        sandbox.Write("src/.editorconfig", Rules);
        sandbox.Write("src/a.txt", "a");
        sandbox.Record();

        sandbox.Write(".editorconfig", "root = true\n" + Rules);
        sandbox.Write("b.txt", "b");
        sandbox.Record("b.txt");

        Assert.AreEqual("", sandbox.Faults());
    }

    [TestMethod]
    [DataRow("repo/src/.editorconfig", "repo/src/" + BaselineFile.Name)]
    [DataRow("repo/unrelated", "repo/unrelated")]
    public void One_that_release_020_put_higher_up_keeps_counting(string config, string lowerBaseline)
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Git("init", "-q", "repo");
        sandbox.Write(config, Rules);
        sandbox.Write(lowerBaseline, "finalnewline-baseline 1\n");
        sandbox.Write("repo/src/a.txt", "a");
        sandbox.Write(BaselineFile.Name, "finalnewline-baseline 1\nrepo/src/a.txt FNL001\n");

        Assert.AreEqual("", sandbox.Faults());
    }

    [TestMethod]
    public void An_entry_stays_while_only_this_machines_checkout_hides_the_fault()
    {
        using var sandbox = new Sandbox("end_of_line = crlf");
        sandbox.GitInit();
        sandbox.Write("a.txt", "a\n");
        sandbox.Git("add", "a.txt");
        sandbox.Record();
        var recorded = sandbox.Read(BaselineFile.Name);
        sandbox.Git("config", "core.autocrlf", "true");
        sandbox.Write("a.txt", "a\r\n");

        sandbox.Prune();
        sandbox.Record();
        Assert.AreEqual(recorded, sandbox.Read(BaselineFile.Name));

        sandbox.Git("config", "core.autocrlf", "false");
        sandbox.Prune();
        Assert.DoesNotContain("a.txt", sandbox.Read(BaselineFile.Name));
    }
}
