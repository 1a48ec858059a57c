namespace FinalNewline.Package.Tests.Faults;

/// <summary>.ci/run repeats these with the native tool, which then meets the task and itself.</summary>
[TestClass]
public sealed class LockTests
{
    private const int Files = 1000;

    [TestMethod]
    [DataRow("tool")]
    [DataRow("build")]
    public void Two_fixes_of_the_same_files_take_turns_and_leave_nothing_behind(string firstHost)
    {
        using var workspace = new Workspace("trim_trailing_whitespace = true");
        workspace.Project();
        workspace.Dotnet("restore", "App").Passes();
        workspace.WriteMany(Files, "App/data/*.txt", "a \n");
        Ran first = null;
        var firstRun = new Thread(() => first = firstHost == "tool" ? FixWithTool() : workspace.BuildAgain("App", "-t:FinalNewlineFix"));

        firstRun.Start();
        Shell.WaitUntil(() => !firstRun.IsAlive || HasFixedFile(), () => "The first fix never began.");
        var second = FixWithTool();
        firstRun.Join();

        first.Passes().NeverSays("FNL904");
        second.Passes().NeverSays("FNL904");
        var entries = Directory.GetFileSystemEntries(workspace["App/data"]);
        Assert.HasCount(Files, entries);
        Assert.IsTrue(entries.All(file => workspace.Read(file) == "a\n"));

        Ran FixWithTool() => workspace.Tool("fix", "App/data");

        bool HasFixedFile() => new FileInfo(workspace["App/data/1.txt"]) is { Exists: true, Length: 2 };
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void A_fix_waits_for_the_lock_of_any_other_program_until_that_is_killed()
    {
        Shell.Require("flock", "--version");
        using var workspace = new Workspace();
        workspace.Write("a/free.txt", "a");
        workspace.Write("b/locked.txt", "b");
        using var holder = Shell.Start(workspace.Root, ["flock", "--close", "b", "sh", "-c", "echo held; cat"]);
        Assert.AreEqual("held", holder.StandardOutput.ReadLine());

        using var fix = Shell.Start(workspace.Root, [Packages.Tool, "fix", "a", "b"], workspace.Environment);
        Shell.WaitUntil(() => workspace.Read("a/free.txt") == "a\n", () => "The fix never began.");
        Assert.IsFalse(fix.WaitForExit(TimeSpan.FromSeconds(1)));
        Assert.AreEqual("b", workspace.Read("b/locked.txt"));
        holder.Kill(entireProcessTree: true);
        fix.WaitForExit();

        Assert.AreEqual(0, fix.ExitCode);
        Assert.AreEqual("b\n", workspace.Read("b/locked.txt"));
    }
}
