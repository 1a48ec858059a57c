namespace FinalNewline.Tests.Planning;

[TestClass]
public sealed class ExemptionTests
{
    [TestMethod]
    [DataRow("[*.golden] # test data\ntrim_trailing_whitespace = false", "FNL902 FNL004")]
    [DataRow("[*.golden\ntrim_trailing_whitespace = false", "FNL902 FNL004")]
    [DataRow("[*.a], [*.golden],\ntrim_trailing_whitespace = false", "FNL902 FNL004")]
    [DataRow("[*.{a,golden}\ntrim_trailing_whitespace = false", "FNL902 FNL004")]
    [DataRow("[\u00e9*.golden]\ntrim_trailing_whitespace = false", "FNL902 FNL004")]
    [DataRow("[*.golden]\ngenerated_code: true", "FNL902 FNL004")]
    [DataRow("[*.golden]\ngenerated_code = yes", "FNL902 FNL004")]
    [DataRow("[*.golden]\nfinalnewline_ignore_lines = (", "FNL902 FNL004")]
    [DataRow("[*.golden]\ndotnet_diagnostic.FNL004.severity = off", "FNL902 FNL004")]
    [DataRow("[*.golden]\ndotnet_diagnostic.FNL004.severity = Refactoring;old", "")]
    public void What_was_meant_to_spare_a_file_never_has_it_fixed(string section, string codes)
    {
        using var sandbox = new Sandbox("trim_trailing_whitespace = true\n" + section);
        sandbox.Write("t.golden", "a \n");
        sandbox.Write("b.txt", "b \n");

        Assert.AreEqual(codes, sandbox.FixUnsafely().Codes());
        Assert.AreEqual(("a \n", "b\n"), (sandbox.Read("t.golden"), sandbox.Read("b.txt")));
    }

    [TestMethod]
    public void The_compiler_takes_every_severity_that_is_advised()
    {
        using var sandbox = new Sandbox("dotnet_diagnostic.FNL009.severity = error\n[*.txt]\ndotnet_diagnostic.FNL004.severity = off");
        sandbox.Write("a.tt", "a\n\n");
        var messages = sandbox.Check().Diagnostics().ConvertAll(diagnostic => diagnostic.Message);

        Assert.Contains("severity = none'", messages[1]);
        foreach (var value in messages[0].Split("use ")[1].Split('.')[0].Split([", ", " or "], StringSplitOptions.None))
        {
            var config = Microsoft.CodeAnalysis.AnalyzerConfig.Parse($"[*]\ndotnet_diagnostic.FNL004.severity = {value}", sandbox[".editorconfig"]);
            Assert.IsEmpty(Microsoft.CodeAnalysis.AnalyzerConfigSet.Create(new[] { config }).GetOptionsForSourcePath(sandbox["A.cs"]).Diagnostics);
        }
    }
}
