namespace FinalNewline.Package.Tests.Build;

[TestClass]
public sealed class JobTests
{
    [TestMethod]
    public void The_targets_of_a_multi_targeted_project_go_by_the_first_frameworks_properties()
    {
        using var workspace = new Workspace(Sandbox.StandardRules + "\ndotnet_diagnostic.FNL004.severity = warning");
        workspace.Project(properties: Workspace.TwoFrameworks
            + """<WarningsAsErrors>FNL004</WarningsAsErrors><NoWarn Condition="'$(TargetFramework)' == 'net10.0'">FNL001</NoWarn>""");
        workspace.Write("App/A.cs", "// a ");

        workspace.Build("App", "-t:FinalNewlineCheck").Fails().Reports("A.cs error FNL004");
        workspace.BuildAgain("App", "-t:FinalNewlineFix", "-p:FinalNewlineMode=Off").Passes();

        Assert.AreEqual("// a", workspace.Read("App/A.cs"));
    }

    [TestMethod]
    [DataRow("-t:FinalNewlineCheck;FinalNewlineFix", "Check")]
    [DataRow("-t:BeforeBuild;FinalNewlineFix", "Check")]
    [DataRow("-t:FinalNewlineCheck;BeforeBuild", "Fix")]
    public void Each_job_of_one_build_is_done(string targets, string mode)
    {
        using var workspace = new Workspace(Sandbox.FinalNewline + "\ndotnet_diagnostic.FNL001.severity = warning");
        workspace.Project();
        workspace.Write("App/a.txt", "a");

        workspace.Build("App", targets, "-p:FinalNewlineMode=" + mode)
            .Passes()
            .Reports("a.txt warning FNL001", "App.csproj warning FNL100");
    }

    [TestMethod]
    public void A_question_writes_no_source()
    {
        using var workspace = new Workspace();
        workspace.Project(properties: "<FinalNewlineMode>Fix</FinalNewlineMode>");
        workspace.Write("App/a.txt", "a");
        workspace.Dotnet("restore", "App").Passes();

        workspace.BuildAgain("App", "-question").Fails().Reports("a.txt error FNL001");

        Assert.AreEqual("a", workspace.Read("App/a.txt"));
    }

    [TestMethod]
    public void The_advised_command_fixes_a_solution_wherever_the_check_is_on()
    {
        using var workspace = new Workspace();
        workspace.Project("On/On.csproj");
        workspace.Project("Off/Off.csproj", "<FinalNewlineMode>Off</FinalNewlineMode>");
        workspace.Project("Without/Without.csproj", items: "");
        workspace.Solution("On/On.csproj", "Off/Off.csproj", "Without/Without.csproj");
        workspace.WriteEach("a", "On/a.txt", "Off/a.txt");

        workspace.Build().Fails().Says("To fix: dotnet build -p:FinalNewlineFix=true");
        workspace.BuildAgain("-p:FinalNewlineFix=true").Passes().Reports("On.csproj warning FNL100");

        Assert.AreEqual("a\n", workspace.Read("On/a.txt"));
        Assert.AreEqual("a", workspace.Read("Off/a.txt"));
    }
}
