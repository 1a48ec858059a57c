namespace FinalNewline.Tests.Git;

[TestClass]
public sealed class GitTests
{
    [TestMethod]
    public void Ignored_and_binary_files_and_link_stubs_are_skipped()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.GitInit();
        sandbox.Git("config", "core.symlinks", "false");
        sandbox.Write(".gitignore", "*.log\n");
        sandbox.Write(".gitattributes", "*.dat binary\n");
        string[] skipped = ["é [1].log", "sub/a.dat", "stub.txt"];
        string[] fixable = ["forced.log", "new.txt"];
        sandbox.WriteEach("a", [.. skipped, .. fixable]);
        sandbox.Git("add", "-f", "forced.log");
        sandbox.Git("update-index", "--add", "--cacheinfo", $"120000,{sandbox.Git("hash-object", "-w", "stub.txt").Lines[0]},stub.txt");

        sandbox.Fix();

        Assert.AreEqual("aaa", string.Concat(skipped.Select(sandbox.Read)));
        Assert.AreEqual("a\na\n", string.Concat(fixable.Select(sandbox.Read)));
    }

    [TestMethod]
    [DataRow("true", "", "lf", "a\n", "FNL903", DisplayName = "Git: autocrlf")]
    [DataRow("false", "* eol=crlf", "lf", "a\n", "FNL903", DisplayName = "Git: the eol attribute")]
    [DataRow("false", "* text=auto", "crlf", "a\n", "FNL903", DisplayName = "Git: text=auto")]
    [DataRow("input", "", "crlf", "a\n", "FNL903", DisplayName = "Git: autocrlf=input")]
    [DataRow("true", "", "lf", "a\r\n", "FNL003", DisplayName = "The author: CRLF is stored")]
    [DataRow("true", "* -crlf", "crlf", "a\n", "FNL003", DisplayName = "The author: -crlf")]
    [DataRow("false", "* crlf=input", "crlf", "a\n", "FNL903", DisplayName = "Git: crlf=input")]
    [DataRow("true", "* -text", "crlf", "a\n", "FNL003", DisplayName = "The author: -text")]
    [DataRow("false", "", "crlf", "a\n", "FNL003", DisplayName = "The author: nothing converts")]
    [DataRow("true", "* text=auto eol=lf", "lf", "a\n", "", DisplayName = "Nobody: all agree")]
    public void Endings_are_blamed_on_whoever_chose_them(string autoCrlf, string attributes, string wanted, string committed, string codes)
    {
        using var sandbox = CheckedOut($"end_of_line = {wanted}", committed, autoCrlf, attributes);

        Assert.AreEqual(codes, sandbox.Check().Codes());
    }

    [TestMethod]
    public void Files_with_Gits_endings_keep_them_through_other_fixes_until_the_proposed_line_is_added()
    {
        using var sandbox = CheckedOut(Sandbox.StandardRules, "a \nb", "true", "");

        var notice = sandbox.Fix().Diagnostics().Single();
        Assert.AreEqual("a\r\nb\r\n", sandbox.Read("a.txt"));
        Assert.Contains(
            "At the top of .gitattributes add '* text=auto eol=lf', '*.cmd text=auto eol=crlf', '*.bat text=auto eol=crlf'.",
            notice.Message);

        sandbox.Write(".gitattributes", "* text=auto eol=lf\n");
        Assert.AreEqual("", sandbox.Fix().Codes());
        Assert.AreEqual("a\nb\n", sandbox.Read("a.txt"));
    }

    [TestMethod]
    public void A_batch_larger_than_any_pipe_or_buffer_is_answered_whole()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.GitInit();
        sandbox.Write(".gitattributes", "*0.txt binary\n");
        sandbox.Write(".gitignore", "*1.txt\n");
        for (var i = 0; i < 1000; i++)
        {
            sandbox.Write($"{new string('é', 60)}{i}.txt", "a");
        }

        Assert.HasCount(800, sandbox.Check().Diagnostics());
    }

    [TestMethod]
    public void A_new_file_has_its_authors_endings()
    {
        using var sandbox = CheckedOut("end_of_line = lf", "a\n", "true", "");
        sandbox.Write("new.txt", "a\r\n");

        Assert.AreEqual("FNL003", sandbox.Check("new.txt").Codes());
    }

    [TestMethod]
    public void Where_Git_refuses_the_check_goes_on_without_it()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.Write(".git", "gitdir: nowhere\n");
        sandbox.Write("a.txt", "a");

        Assert.AreEqual("FNL906 FNL001", sandbox.Check().Codes());
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void A_nested_repository_a_linked_folder_or_an_odd_name_does_not_spoil_the_batch()
    {
        using var sandbox = new Sandbox(Sandbox.FinalNewline);
        sandbox.GitInit();
        sandbox.Git("init", "-q", "nested");
        sandbox.Write(".gitignore", "*.log\n");
        sandbox.Write("nested/.gitignore", "*.txt\n");
        string[] names = [":(x)a\n.log", "real/b.log", "nested/c.txt", "nested/d.log"];
        sandbox.WriteEach("a", names);
        Directory.CreateSymbolicLink(sandbox["link"], "real");

        Assert.AreEqual(sandbox["nested/d.log"], sandbox.Check([.. names, "link/b.log"]).Diagnostics().Single().Path);
    }

    private static Sandbox CheckedOut(string rules, string committed, string autoCrlf, string attributes)
    {
        var sandbox = new Sandbox(rules);
        sandbox.GitInit();
        sandbox.Write("a.txt", committed);
        sandbox.Git("add", "a.txt");
        sandbox.Git("config", "core.autocrlf", autoCrlf);
        sandbox.Write(".gitattributes", attributes + "\n");
        File.Delete(sandbox["a.txt"]);
        sandbox.Git("checkout", "a.txt");
        return sandbox;
    }
}
