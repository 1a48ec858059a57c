using System.Text.Json.Nodes;

namespace FinalNewline.Package.Tests.Tool;

[TestClass]
public sealed class BaselineTests : IDisposable
{
    private readonly Workspace _workspace = Workspace.InGit(Sandbox.StandardRules);

    public void Dispose() => _workspace.Dispose();

    [TestMethod]
    public void Every_format_names_only_the_new_line_and_the_fix_changes_only_that()
    {
        var lines = Enumerable.Range(1, 500).Select(number => $"line {number} \n").ToList();
        Record(("a.txt", string.Concat(lines)));
        lines.Insert(400, "fresh \n");
        _workspace.Write("a.txt", string.Concat(lines));

        _workspace.Tool("check").Fails().Says("a.txt(401,6): error FNL004: Trailing whitespace on 1 line ");
        _workspace.Tool("check", "--format", "github").Fails().Says("line=401,");
        Assert.HasCount(1, JsonNode.Parse(_workspace.Tool("check", "--format", "json").Output)["findings"].AsArray());
        _workspace.Tool("fix").Passes();

        Assert.AreEqual("1\t0\ta.txt\n", _workspace.Git("diff", "--numstat").Output);
    }

    [TestMethod]
    public void A_staged_move_stays_pure()
    {
        Record(("Old/A.cs", "class A \n{\n\tint a;\n\tint b;\n}\n"));
        _workspace.Git("mv", "Old", "New");

        _workspace.Tool("fix", "--staged").Passes();

        Assert.AreEqual("R100\tOld/A.cs\tNew/A.cs\n", _workspace.Git("diff", "--cached", "-M", "--name-status").Output);
    }

    [TestMethod]
    [DataRow("--prune", false)]
    [DataRow(".", true)]
    public void A_real_merge_conflict_is_resolved(string argument, bool takesNewFile)
    {
        Record(("a.txt", "a \n"), ("b.txt", "b \n"), ("c.txt", "c \n"));
        _workspace.Git("branch", "topic");
        Correct("a.txt");
        _workspace.Git("checkout", "-q", "topic");
        Correct("b.txt");
        _workspace.TryGit("merge", "-").Fails();
        _workspace.Write("new.txt", "n \n");

        _workspace.Tool("check").Fails().Says("FNL907").Says("baseline --prune");
        _workspace.Tool("baseline", argument).Passes().Says("conflict is resolved");

        var names = File.ReadLines(_workspace[".finalnewline-baseline"]).Skip(1).Select(line => line.Split(' ')[0]).Distinct();
        Assert.AreEqual(takesNewFile ? "c.txt new.txt" : "c.txt", string.Join(' ', names));

        void Correct(string name)
        {
            _workspace.Write(name, "mended\n");
            _workspace.Tool("baseline", "--prune").Passes();
            _workspace.Commit();
        }
    }

    [TestMethod]
    public void The_summary_counts_the_stale_entries_until_they_are_pruned()
    {
        Record(("mended.txt", "a \n"), ("gone.txt", "b \n"), ("half.txt", "c \nd \n"), ("kept.txt", "e \n"));
        _workspace.Write("mended.txt", "a\n");
        _workspace.Write("half.txt", "c \nd\n");
        File.Delete(_workspace["gone.txt"]);

        var summary = JsonNode.Parse(_workspace.Tool("check", "--format", "json").Passes().Output)["summary"];
        Assert.AreEqual("3 finalnewline baseline --prune", $"{summary["stale"]} {summary["pruneCommand"]}");
        _workspace.Follow(_workspace.Tool("check").Passes().Says("3 entries of the baseline are stale"), "To update it: ").Passes();

        Assert.DoesNotContain("stale", _workspace.Tool("check").Passes().Output);
    }

    [TestMethod]
    public void Damage_that_hides_nothing_yet_is_a_warning()
    {
        _workspace.Write(".finalnewline-baseline", "finalnewline-baseline 2\na.txt FNL004 @123\n");

        _workspace.Tool("check").Passes().Reports(".finalnewline-baseline warning FNL907");
    }

    [TestMethod]
    public void New_only_since_a_branch_follows_a_move_that_is_not_even_staged()
    {
        _workspace.Write("a.txt", "one \ntwo \nthree");
        _workspace.Write("old.txt", "four \nfive \nsix \nseven \n");
        _workspace.Commit();
        _workspace.Git("branch", "base");
        _workspace.Write("a.txt", "one \nfresh \ntwo \nthree");
        _workspace.Write("b.txt", "b");
        File.Move(_workspace["old.txt"], _workspace["moved.txt"]);
        var status = _workspace.Git("status", "--porcelain").Output;

        var ran = _workspace.Tool("check", "--since", "base", "--new-only").Fails().Reports("a.txt error FNL004", "b.txt error FNL001");
        _workspace.Follow(ran.Says("a.txt(2,")).Passes();

        Assert.AreEqual("one \nfresh\ntwo \nthree", _workspace.Read("a.txt"));
        Assert.AreEqual(status, _workspace.Git("status", "--porcelain").Output);
    }

    [TestMethod]
    public void New_only_in_the_next_commit_sees_the_earlier_version_as_Git_checks_it_out()
    {
        _workspace.Configure("trim_trailing_whitespace = true\n[*.txt]\nend_of_line = crlf");
        _workspace.Write(".gitattributes", "*.txt eol=crlf\n");
        _workspace.Write("a.txt", "one \r\ntwo \r\n");
        _workspace.Commit();
        _workspace.Write("a.txt", "one \r\ntwo \r\nfresh \r\n");
        _workspace.Git("add", "a.txt");
        _workspace.Write("a.txt", "one \r\nfresh \r\n");

        _workspace.Tool("fix", "--staged", "--new-only").Passes();

        Assert.AreEqual("one \ntwo \nfresh\n", _workspace.Git("show", ":a.txt").Output);
        Assert.AreEqual("one \r\nfresh\r\n", _workspace.Read("a.txt"));
    }

    [TestMethod]
    [DataRow("baseline --prune A")]
    [DataRow("baseline A")]
    public void A_run_on_one_folder_keeps_the_entries_of_a_file_that_has_moved_out_of_it(string command)
    {
        Record(("A/x.txt", "one \ntwo\nthree\n"), ("A/y.txt", "y\n"), ("A/gone.txt", "gone \n"));
        _workspace.Write("B/new.txt", "new \n");
        _workspace.Git("mv", "A/x.txt", "B");
        _workspace.Git("rm", "A/gone.txt");

        _workspace.Tool(command.Split(' ')).Passes();

        _workspace.Tool("check").Fails().Reports("new.txt error FNL004");
        Assert.DoesNotContain("A/", _workspace.Read(".finalnewline-baseline"));
    }

    [TestMethod]
    public void The_baseline_counts_in_a_merge()
    {
        RecordSecondFaultOnABranch();
        _workspace.Git("checkout", "-qb", "other", "base");
        _workspace.Write("a.txt", "old \n2\nthree\n4\n5\n6\n7\n");
        _workspace.Commit();
        _workspace.Git("merge", "-q", "--no-commit", "-");

        _workspace.Tool("check", "--staged").Passes();
        _workspace.Tool("fix", "--staged").Passes();

        Assert.AreEqual("old \n2\nthree\n4\n5\n6\n7\nsecond \n", _workspace.Staged("a.txt"));
    }

    [TestMethod]
    public void The_baseline_counts_beside_new_only()
    {
        RecordSecondFaultOnABranch();

        _workspace.Tool("check", "--since", "base", "--new-only").Passes();
        _workspace.Tool("check", "--since", "base", "--new-only", "--no-baseline").Fails().Says("a.txt(8,");
    }

    [TestMethod]
    public void Among_equal_lines_new_only_fixes_the_one_that_was_added()
    {
        const string Old = "/// Runs it later.\n/// Returns the id.\n/// \nvoid Schedule();\n";
        _workspace.Write("A.cs", Old);
        _workspace.Commit();
        _workspace.Write("A.cs", "/// Runs it now.\n/// Returns the id.\n/// \nvoid Enqueue();\n\n" + Old);

        _workspace.Tool("fix", "--since", "HEAD", "--new-only").Passes();

        Assert.AreEqual("/// Runs it now.\n/// Returns the id.\n///\nvoid Enqueue();\n\n" + Old, _workspace.Read("A.cs"));
    }

    [TestMethod]
    public void New_only_fetches_the_blobs_of_a_partial_clone_at_once()
    {
        WriteTwelveFiles(ending: "");
        _workspace.Git("branch", "base");
        WriteTwelveFiles(ending: "new\n");
        _workspace.Git("config", "uploadpack.allowFilter", "true");
        _workspace.Git("clone", "-q", "--filter=blob:none", "-c", "core.autocrlf=false", new Uri(_workspace.Root).AbsoluteUri, "clone");
        var packsBefore = CountPacks();

        _workspace.ToolIn("clone", "check", "--since", "origin/base", "--new-only").Passes();

        Assert.AreEqual(packsBefore + 1, CountPacks());

        int CountPacks() => Directory.GetFiles(_workspace["clone/.git/objects/pack"], "*.pack").Length;

        void WriteTwelveFiles(string ending)
        {
            for (var number = 1; number <= 12; number++)
            {
                _workspace.Write($"{number}.txt", $"old {number} \n{ending}");
            }

            _workspace.Commit();
        }
    }

    private void RecordSecondFaultOnABranch()
    {
        _workspace.Write("a.txt", "old \n2\n3\n4\n5\n6\n7\n");
        _workspace.Commit();
        _workspace.Git("branch", "base");
        Record(("a.txt", "old \n2\n3\n4\n5\n6\n7\nsecond \n"));
    }

    private void Record(params (string Name, string Text)[] files)
    {
        foreach (var file in files)
        {
            _workspace.Write(file.Name, file.Text);
        }

        _workspace.Tool("baseline").Passes();
        _workspace.Commit();
    }
}
