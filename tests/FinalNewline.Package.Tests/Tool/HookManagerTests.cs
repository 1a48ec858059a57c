namespace FinalNewline.Package.Tests.Tool;

/// <summary>The real lefthook and lint-staged, which put unstaged edits aside and patch them back by line number.</summary>
[TestClass]
public sealed class HookManagerTests : IDisposable
{
    private const string Lefthook = "lefthook@2.2.4";
    private const string OlderLefthook = "lefthook@2.1.10";
    private const string LintStaged = "lint-staged@15.5.2";
    private const string Check = "check --staged";
    private const string Fix = "fix --staged --new-only";

    private readonly Workspace _workspace = Workspace.InGit("trim_trailing_whitespace = true\nfinalnewline_max_blank_lines = 1");

    public void Dispose() => _workspace.Dispose();

    [TestMethod]
    [DataRow(Lefthook, Check)]
    [DataRow(Lefthook, Fix)]
    [DataRow(OlderLefthook, Check)]
    [DataRow(OlderLefthook, Fix)]
    [DataRow(LintStaged, Check)]
    [DataRow(LintStaged, Fix)]
    public void A_hook_stops_the_commit_and_its_advice_keeps_every_unstaged_edit(string manager, string command)
    {
        _workspace.Write("a.txt", "a\nb\nc\nd\ne\nf\n");
        _workspace.Write("b.txt", "b\n");
        Install(manager, command);
        _workspace.Stage("a.txt", staged: "a\n\n\n\nb\nc\nd\ne\nf\n", working: "a\n\n\n\nb\nc\nafter c\nd\ne\nf\n");
        _workspace.Write("b.txt", "precious\n");

        var refused = _workspace.TryGit("commit", "-m", "First try").Fails();
        _workspace.Follow(refused, "To fix: ").Passes();
        _workspace.Git("commit", "-m", "Second try");

        Assert.AreEqual("a\n\nb\nc\nd\ne\nf\n", _workspace.Git("show", "HEAD:a.txt").Output);
        Assert.AreEqual("a\n\nb\nc\nafter c\nd\ne\nf\n", _workspace.Read("a.txt"));
        Assert.AreEqual("precious\n", _workspace.Read("b.txt"));
    }

    [TestMethod]
    [DataRow(".git/lint-staged/4f2a/unstaged.patch", DisplayName = "The place of lint-staged 17.6")]
    [DataRow(".git/manager/run/hidden.diff", DisplayName = "Another name and place")]
    public void A_new_patch_anywhere_in_the_Git_folder_stops_the_fix(string patch)
    {
        _workspace.Stage("a.txt", "a \n");
        _workspace.Write(patch, "");

        _workspace.Tool("fix", "--staged").Fails().Says("FNL909").Says(patch);

        Assert.AreEqual("a \n", _workspace.Staged("a.txt"));
    }

    [TestMethod]
    public void An_old_patch_of_the_user_does_not_stop_the_fix()
    {
        _workspace.Stage("a.txt", "a \n");
        File.SetLastWriteTimeUtc(_workspace.Write(".git/idea.patch", ""), DateTime.UtcNow.AddDays(-1));

        _workspace.Tool("fix", "--staged").Passes();

        Assert.AreEqual("a\n", _workspace.Staged("a.txt"));
    }

    [TestMethod]
    public void The_recipe_for_lefthook_leaves_what_a_merge_brings_in()
    {
        _workspace.Write("a.txt", "a\n");
        Install(Lefthook, Check);
        _workspace.Git("checkout", "-qb", "topic");
        _workspace.Stage("a.txt", "topic\n");
        _workspace.Stage("theirs.txt", "t \n");
        _workspace.Git("commit", "--no-verify", "-m", "Theirs");
        _workspace.Git("checkout", "-q", "-");
        _workspace.Stage("a.txt", "main\n");
        _workspace.Git("commit", "-m", "Ours");
        _workspace.TryGit("merge", "topic").Fails();
        _workspace.Stage("a.txt", "both\n");

        _workspace.Git("commit", "-m", "Merge");

        Assert.AreEqual("t \n", _workspace.Git("show", "HEAD:theirs.txt").Output);
    }

    private void Install(string manager, string command)
    {
        var commands = Path.Combine(Npm.Install(manager), "node_modules", ".bin");
        _workspace.Environment["PATH"] = commands + Path.PathSeparator + _workspace.Environment["PATH"];
        _workspace.Environment["NO_COLOR"] = "1";
        var file = manager == LintStaged ? ".lintstagedrc.json" : "lefthook.yml";
        _workspace.Write(file, Manual.Recipe("docs/hooks-and-ci.md", $"`{file}`").Replace(Check, command));
        _workspace.Commit();
        if (manager == LintStaged)
        {
            _workspace.Hook("lint-staged");
        }
        else
        {
            Shell.Run(_workspace.Root, [Path.Combine(commands, "lefthook"), "install"], _workspace.Environment).Passes();
        }
    }
}
