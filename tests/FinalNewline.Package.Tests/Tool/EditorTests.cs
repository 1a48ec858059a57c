using System.Text;

namespace FinalNewline.Package.Tests.Tool;

/// <summary>What an editor does with <c>--stdin-path</c>.</summary>
[TestClass]
public sealed class EditorTests
{
    [TestMethod]
    [DataRow("utf-8-bom", "", DisplayName = "No byte order mark is added")]
    [DataRow("utf-8-bom", Sandbox.Bom, DisplayName = "A wanted byte order mark stays")]
    [DataRow("utf-8", Sandbox.Bom, DisplayName = "An unwanted byte order mark stays")]
    [DataRow("utf-16le", "", DisplayName = "Nothing is transcoded")]
    public void The_filter_leaves_the_encoding_to_the_editor(string charset, string start)
    {
        using var workspace = new Workspace($"charset = {charset}\ntrim_trailing_whitespace = true");
        var input = Encoding.Latin1.GetBytes(start + "class A { } \n");

        var ran = Shell.Run(workspace.Root, [Packages.Tool, "fix", "--stdin-path", "A.cs"], workspace.Environment, input).Passes();

        Assert.AreEqual(start + "class A { }\n", Encoding.Latin1.GetString(ran.Bytes));
    }

    [TestMethod]
    public void Past_the_size_limit_the_filter_passes_its_input_through_in_less_memory_than_that_takes()
    {
        using var workspace = new Workspace();
        workspace.Environment["DOTNET_GCHeapHardLimit"] = "0x8000000";
        var input = new byte[200_000_000];
        Array.Fill(input, (byte)'a');

        var ran = Shell.Run(workspace.Root, [Packages.Tool, "fix", "--stdin-path", "a.txt"], workspace.Environment, input);

        Assert.AreEqual(0, ran.ExitCode, ran.Error);
        Assert.IsTrue(ran.Bytes.AsSpan().SequenceEqual(input));
    }

    [TestMethod]
    [DataRow("utf-8-bom", Sandbox.Bom)]
    [DataRow("utf-8", "")]
    public void Several_byte_order_marks_are_a_finding_with_a_fix(string charset, string start)
    {
        using var workspace = new Workspace($"charset = {charset}");
        workspace.Write("App.csproj", Sandbox.Bom + Sandbox.Bom + Sandbox.Bom + "<Project />\n");

        workspace.Tool("check", "App.csproj").Fails().Reports("App.csproj error FNL005");
        workspace.Tool("fix", "App.csproj").Passes();

        Assert.AreEqual(start + "<Project />\n", workspace.Read("App.csproj"));
    }

    [TestMethod]
    public void Check_judges_the_piped_text_and_not_the_file()
    {
        using var workspace = new Workspace("trim_trailing_whitespace = true\ncharset = utf-8-bom");
        workspace.Write("sub/a.txt", "saved \n");

        workspace.Pipe("clean\n", "check", "--stdin-path", "sub/a.txt").Passes();
        var ran = workspace.Pipe("clean\ntyped \n", "check", "--stdin-path", "sub/a.txt").Fails();

        ran.Reports("a.txt error FNL004").Says("sub/a.txt(2,6)");
        workspace.AssertAdviceChanges(ran, "To fix: ", "sub/a.txt");
    }

    [TestMethod]
    public void Check_takes_a_text_that_has_no_file_yet_in_any_format()
    {
        using var workspace = new Workspace();

        workspace.Pipe("a", "check", "--stdin-path", "new/a.txt", "--format", "json").Fails().Says("\"path\": \"new/a.txt\"");

        Assert.IsFalse(Directory.Exists(workspace["new"]));
    }

    [TestMethod]
    public void Check_holds_back_the_old_faults_of_a_piped_text_and_advises_no_pruning()
    {
        using var workspace = new Workspace("trim_trailing_whitespace = true");
        workspace.Write("a.txt", "one \ntwo \n");
        workspace.Tool("baseline").Passes();

        var ran = workspace.Pipe("one \ntwo\nnew \n", "check", "--stdin-path", "a.txt").Fails();

        ran.Says("a.txt(3,4): error FNL004: Trailing whitespace on 1 line");
        Assert.DoesNotContain("stale", ran.Output);
    }

    [TestMethod]
    public void Check_warns_of_a_piped_text_that_is_past_the_size_limit()
    {
        using var workspace = new Workspace();

        workspace.Pipe(new string('a', 70_000_000), "check", "--stdin-path", "a.txt").Passes().Reports("a.txt warning FNL905");
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void The_recipe_for_Vim_lists_the_faults_of_a_buffer_that_is_not_saved()
    {
        Shell.Require("vim", "--version");
        using var workspace = new Workspace("trim_trailing_whitespace = true\nend_of_line = crlf");
        workspace.Write("my notes.txt", "one\r\ntwo\r\n");
        workspace.Write("vimrc", Manual.Recipe("docs/hooks-and-ci.md", "In Vim"));
        workspace.Write("session.vim", """
            call setline(2, 'two ')
            Whitespace
            let found = filter(getloclist(0), 'v:val.valid')
            call writefile(map(found, 'bufname(v:val.bufnr) . ":" . v:val.lnum . ":" . v:val.col'), 'found')
            qall!
            """.ReplaceLineEndings("\n"));

        Shell.Run(workspace.Root, ["vim", "-N", "-es", "-u", "vimrc", "-S", "session.vim", "my notes.txt"], workspace.Environment).Passes();

        Assert.AreEqual("my notes.txt:2:4\n", workspace.Read("found"));
        Assert.AreEqual("one\r\ntwo\r\n", workspace.Read("my notes.txt"));
    }
}
