namespace FinalNewline.Package.Tests.Faults;

[TestClass]
public sealed class LimitTests
{
    private const int MiB = 1 << 20;

    [TestMethod]
    public void Just_past_each_limit_comes_FNL905_within_little_memory()
    {
        using var workspace = AtTheLimits(excess: 1, heapMiB: 128);
        workspace.Write("App/regex/.editorconfig", "[*.txt]\nfinalnewline_forbid.slow = ^(a+)+$\n");
        workspace.Write("App/regex/slow.txt", new string('a', 60) + "b");
        using (var binary = File.Create(workspace["App/huge.dat"]))
        {
            binary.SetLength(3L << 30);
        }

        workspace.BuildAgain("App", "-t:FinalNewlineCheck").Fails().Reports(
            ["text.txt warning FNL905", "slow.txt warning FNL905", "slow.txt error FNL001",
                .. Enumerable.Repeat(".editorconfig warning FNL905", 3)]);
    }

    [TestMethod]
    public void At_each_limit_comes_the_right_answer()
    {
        using var workspace = AtTheLimits(excess: 0, heapMiB: 384);
        workspace.Write(
            "App/globs/.editorconfig",
            $"[{{1..2147483647}}]\ninsert_final_newline = true\n[{Repeat("*a", 2000)}b]\ninsert_final_newline = true\n");
        workspace.Write("App/globs/2147483647", "a");
        workspace.Write("App/globs/" + new string('a', 100), "a");

        workspace.BuildAgain("App", "-t:FinalNewlineCheck").Fails().Reports(
            "text.txt error FNL001", "size.txt error FNL001", "name.txt error FNL001", "depth.txt error FNL001", "2147483647 error FNL001");
    }

    [TestMethod]
    public void One_huge_line_and_a_million_short_ones_are_fixed()
    {
        using var workspace = new Workspace(Sandbox.StandardRules);
        workspace.Project();
        var line = new string('a', 60 * MiB);
        workspace.Write("App/Line.cs", $"\t{line} ");
        workspace.Write("App/Lines.cs", Repeat("\ta \r\n", 1_000_000));
        workspace.Dotnet("restore", "App").Passes();
        CapHeap(workspace, 384);

        workspace.BuildAgain("App", "-t:FinalNewlineFix").Passes().Reports("App.csproj warning FNL100");

        Assert.IsTrue(workspace.Read("App/Line.cs") == $"    {line}\n");
        Assert.IsTrue(workspace.Read("App/Lines.cs") == Repeat("    a\n", 1_000_000));
    }

    [TestMethod]
    public void A_fix_that_would_grow_without_bounds_is_refused()
    {
        using var workspace = new Workspace("indent_style = space\ntab_width = 2147483647");
        workspace.Write("A.cs", "\t\ta\n");

        workspace.Tool("fix").Fails().Reports("A.cs error FNL006", "A.cs warning FNL905");

        Assert.AreEqual("\t\ta\n", workspace.Read("A.cs"));
    }

    private static Workspace AtTheLimits(int excess, int heapMiB)
    {
        const string Rule = "\ninsert_final_newline = true\n";
        var workspace = new Workspace(Sandbox.FinalNewline + "\n[App/*/**]\ninsert_final_newline = unset\n[slow.txt]" + Rule);
        workspace.Project();
        workspace.Write("App/text.txt", new string('a', (64 * MiB) + excess));
        workspace.Write("App/size/.editorconfig", $"[*.txt]{Rule}".PadRight((4 * MiB) + excess, '#'));
        workspace.Write("App/name/.editorconfig", $"[{"{name.txt,".PadRight(4095 + excess, 'a')}}}]{Rule}");
        workspace.Write("App/depth/.editorconfig", $"[{Repeat("{a,", 64 + excess)}depth.txt{Repeat("}", 64 + excess)}]{Rule}");
        foreach (var name in new[] { "size", "name", "depth" })
        {
            workspace.Write($"App/{name}/{name}.txt", "a");
        }

        workspace.Dotnet("restore", "App").Passes();
        CapHeap(workspace, heapMiB);
        return workspace;
    }

    private static void CapHeap(Workspace workspace, int mebibytes) =>
        workspace.Environment["DOTNET_GCHeapHardLimit"] = $"{mebibytes * MiB:X}";

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
