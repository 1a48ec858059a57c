using System.IO.Compression;

namespace FinalNewline.Package.Tests.Build;

[TestClass]
public sealed class OldestHostTests
{
    [TestMethod]
    public void MSBuild_17_8_on_NET_8_loads_the_task_and_fixes_a_project_without_an_SDK()
    {
        var host = Environment.GetEnvironmentVariable("FINALNEWLINE_OLDEST_HOST");
        if (host is null)
        {
            Assert.Inconclusive("Set FINALNEWLINE_OLDEST_HOST to the published tests/FinalNewline.OldestHost, as .ci/run does.");
        }

        using var workspace = Workspace.InGit();
        ZipFile.ExtractToDirectory(Packages.BuildPackage, workspace["package"]);
        workspace.Write("App/a.txt", "a");
        workspace.Write("App/App.proj", """
            <Project>
              <Import Project="../package/build/FinalNewline.Build.props" />
              <ItemGroup><None Include="a.txt" /></ItemGroup>
              <Target Name="BeforeBuild" />
              <Import Project="../package/build/FinalNewline.Build.targets" />
            </Project>
            """);

        Shell.Run(workspace.Root, [host, "App/App.proj", "Check"])
            .Fails()
            .Reports("a.txt error FNL001")
            .Says("MSBuild 17.8.")
            .Says(".NET 8.");
        Shell.Run(workspace.Root, [host, "App/App.proj", "Fix"]).Passes().Reports("App.proj warning FNL100");

        Assert.AreEqual("a\n", workspace.Read("App/a.txt"));
    }
}
