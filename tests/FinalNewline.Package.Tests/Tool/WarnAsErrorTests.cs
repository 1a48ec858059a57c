namespace FinalNewline.Package.Tests.Tool;

[TestClass]
public sealed class WarnAsErrorTests
{
    [TestMethod]
    [DataRow("check")]
    [DataRow("fix")]
    public void A_warning_fails_the_tool_on_request(string command)
    {
        using var workspace = new Workspace("trim_trailing_whitespace = true\ndotnet_diagnostic.FNL004.severity = warning");
        workspace.Write("a.liquid", "a \n");

        workspace.Tool(command).Passes().Reports("a.liquid warning FNL004");
        workspace.Tool(command, "--warnaserror").Fails().Reports("a.liquid error FNL004");
    }

    [TestMethod]
    public void A_code_that_a_build_never_promotes_stays_a_warning()
    {
        using var workspace = new Workspace(Sandbox.FinalNewline + "\n[*.{cs, vb}]\ntab_width = 4");

        workspace.Tool("check", "--warnaserror").Passes().Reports(".editorconfig warning FNL911");
    }
}
