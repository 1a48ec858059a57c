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
}
