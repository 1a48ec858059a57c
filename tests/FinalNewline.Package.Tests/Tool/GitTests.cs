using System.Runtime.Versioning;

namespace FinalNewline.Package.Tests.Tool;

[TestClass]
public sealed class GitTests
{
    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [UnsupportedOSPlatform("windows")]
    public void A_broken_Git_is_not_an_empty_repository()
    {
        using var workspace = Workspace.InGit();
        workspace.Write("a.txt", "a");
        var git = workspace.Write("bin/git", "#!/bin/sh\necho 'no developer tools' >&2\nexit 1\n");
        File.SetUnixFileMode(git, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        workspace.Environment["PATH"] = workspace["bin"] + ":" + Environment.GetEnvironmentVariable("PATH");

        workspace.Tool("check").Fails().Reports("finalnewline warning FNL906", "a.txt error FNL001").Says("no developer tools");
    }

    [TestMethod]
    public void A_refusal_of_Git_is_reported_keeps_what_Git_may_protect_and_fails_no_strict_build()
    {
        using var workspace = Workspace.InGit();
        workspace.Project();
        workspace.Write(".gitattributes", "*.golden binary\n");
        workspace.Write("t.golden", "a");
        workspace.Write("App/A.cs", "// a");
        workspace.Environment["GIT_TEST_ASSUME_DIFFERENT_OWNER"] = "1";
        workspace.Environment["GIT_CONFIG_GLOBAL"] = workspace.Environment["GIT_CONFIG_SYSTEM"] = workspace["none"];

        workspace.Build("App", "-t:FinalNewlineFix", "-warnaserror")
            .Passes()
            .Reports("App.csproj warning FNL906", "App.csproj warning FNL100");
        workspace.Tool("fix").Fails().Says("FNL906").Says("dubious ownership");

        Assert.AreEqual("a", workspace.Read("t.golden"));
        Assert.AreEqual("// a\n", workspace.Read("App/A.cs"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void Other_peoples_files_are_fixed_only_when_they_are_named()
    {
        using var workspace = Workspace.InGit();
        using var outside = new Sandbox(Sandbox.FinalNewline);
        workspace.Project(items: Workspace.Reference + """<None Include="../packages/Other.1.0.0/a.txt" />""");
        workspace.Git("init", "-q", "App/ext");
        string[] foreign = ["App/ext/V.cs", "packages/Other.1.0.0/a.txt", outside["o.txt"]];
        workspace.WriteEach("//", [.. foreign, "App/A.cs", "b.txt", "packages/Other.1.0.0/Other.1.0.0.nupkg"]);
        Directory.CreateSymbolicLink(workspace["data"], outside.Root);
        workspace.Environment["GIT_NOGLOB_PATHSPECS"] = "1";

        workspace.Build("App", "-t:FinalNewlineFix").Passes().Reports("App.csproj warning FNL100");
        workspace.Pipe("App/ext\nApp/ext/V.cs\ndata\ndata/o.txt\ngone.txt\nb.txt\n", "fix", "-").Passes();

        Assert.AreEqual("//////" + "//\n//\n", string.Concat(foreign.Append("App/A.cs").Append("b.txt").Select(workspace.Read)));
        workspace.Tool("fix", "App/ext", "data").Passes().Says("fixed 2");
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [UnsupportedOSPlatform("windows")]
    public void A_folder_that_Git_cannot_read_does_not_pass()
    {
        using var workspace = Workspace.InGit();
        workspace.Write("sub/locked/a.txt", "a");
        File.SetUnixFileMode(workspace["sub/locked"], UnixFileMode.None);
        string[] withoutPrivileges = Environment.IsPrivilegedProcess ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];

        Shell.Run(workspace["sub"], [.. withoutPrivileges, Packages.Tool, "check"]).Fails().Reports("locked error FNL904");
    }

    [TestMethod]
    public void Neither_a_trace_nor_another_config_file_nor_a_diff_setting_misleads_a_run()
    {
        using var workspace = Workspace.InGit(Sandbox.FinalNewline + "\n[*.txt]\nend_of_line = lf", autoCrlf: "true");
        workspace.Write(".gitattributes", "*.json binary\n");
        workspace.Write("g.json", "{}");
        workspace.Write("crlf.txt", "a\r\n");
        workspace.Write("old.md", "a");
        workspace.Commit();
        workspace.Write("New.cs", "//");
        workspace.Git("config", "diff.autoRefreshIndex", "false");
        File.SetLastWriteTimeUtc(workspace["old.md"], DateTime.UtcNow.AddDays(-1));
        workspace.Environment["GIT_TRACE"] = "1";
        workspace.Environment["GIT_CONFIG"] = workspace.Write("bin/other", "[user]\nname = x\n");

        workspace.Tool("check", "--since", "HEAD").Reports("New.cs error FNL001");
        workspace.Tool("fix").Passes().Reports("finalnewline warning FNL903");

        Assert.AreEqual("{}", workspace.Read("g.json"));
    }

    [TestMethod]
    public void From_a_subfolder_reports_count_from_the_top_and_the_patch_applies()
    {
        using var workspace = Workspace.InGit();
        workspace.Write("App/App/p.txt", "a");
        workspace.Write(".gitattributes", "wide.txt text working-tree-encoding=UTF-16LE-BOM\n");
        workspace.Write("App/wide.txt", "\u00ff\u00fea\0");
        workspace.Git("add", ".");

        Tool("check", "--format", "github").Says("file=App/App/p.txt,").Says("[App/App/p.txt:1]");
        Tool("check", "--format", "sarif").Says("\"uri\": \"App/App/p.txt\"");
        var patch = Tool("fix", "--diff");
        Shell.Run(workspace["App"], ["git", "apply"], input: patch.Bytes).Passes();

        Assert.AreEqual("a\n", workspace.Read("App/App/p.txt"));
        Assert.Contains("wide.txt", patch.Error);

        Ran Tool(params string[] arguments) => Shell.Run(workspace["App"], [Packages.Tool, .. arguments]).Fails();
    }

    [TestMethod]
    public void A_flag_takes_its_value_in_the_same_way_with_and_without_other_options()
    {
        using var workspace = Workspace.InGit();
        workspace.Write("a.txt", "a");

        workspace.Tool("check", "--staged", "false").Fails().Reports("a.txt error FNL001");
        workspace.Tool("check", "--staged", "false", "--no-baseline").Fails().Reports("a.txt error FNL001");
    }
}
