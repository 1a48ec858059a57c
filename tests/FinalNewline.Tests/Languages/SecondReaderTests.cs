namespace FinalNewline.Tests.Languages;

[TestClass]
public sealed class SecondReaderTests
{
    [TestMethod]
    [DataRow(":; set -eo pipefail\n:; echo unix\n:; exit 0\n\n@echo windows\n", DisplayName = "Labels that are commands")]
    [DataRow(":<<\"::CMD\"\n@echo windows\n@goto :eof\n::CMD\necho unix\n", DisplayName = "A here-document")]
    [DataRow("echo >/dev/null # >nul & goto windows\necho unix\nexit 0\n:windows\n", DisplayName = "A comment that is a command")]
    public void A_batch_file_that_is_also_a_shell_script_still_runs_in_bash(string script)
    {
        Shell.Require("bash", "-c", "true");
        using var sandbox = new Sandbox("end_of_line = crlf");
        sandbox.Write("build.cmd", script);

        Assert.AreEqual("FNL003", sandbox.Fix().Codes());
        Assert.AreEqual("unix\n", Shell.Run(sandbox.Root, ["bash", "build.cmd"]).Passes().Output);
    }

    [TestMethod]
    public void An_ordinary_batch_file_gets_CRLF() =>
        Assert.AreEqual(":: Builds.\r\n:start\r\n", Engine.Fix("end_of_line = crlf", "build.cmd", ":: Builds.\n:start\n"));
}
