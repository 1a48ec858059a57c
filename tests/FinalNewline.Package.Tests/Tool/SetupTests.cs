using System.Text;

namespace FinalNewline.Package.Tests.Tool;

/// <summary>What <c>setup</c> writes, and when it writes nothing. <c>SetupBuildTests</c> builds the result.</summary>
[TestClass]
public sealed class SetupTests : IDisposable
{
    private const string Props = "Directory.Build.props";
    private const string ProjectWithoutSdk = "<Project><Import Project=\"$(MSBuildToolsPath)/Microsoft.CSharp.targets\" /></Project>\n";

    private readonly Workspace _workspace = Workspace.InGit(rules: null);

    public SetupTests()
    {
        File.Delete(_workspace[Props]);
        _workspace.Project(items: "");
        _workspace.Write("App/A.cs", "class A { } \n");
    }

    public void Dispose() => _workspace.Dispose();

    [TestMethod]
    [DataRow("utf-8", false, "\n", "  ")]
    [DataRow("utf-8", true, "\r\n", "\t")]
    [DataRow("utf-16", true, "\r\n", "    ")]
    [DataRow("iso-8859-1", false, "\n", "\t")]
    public void An_existing_file_only_gets_lines_in_its_own_style(string encodingName, bool hasBom, string ending, string indentation)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var start = $"{(hasBom ? "\uFEFF" : "")}<?xml version=\"1.0\" encoding=\"{encodingName}\"?>\n<Project>\n"
            + "\t<!-- Caf\u00e9 </Project> -->\n\t<PropertyGroup>\n\t\t<Nullable>enable</Nullable>\n\t</PropertyGroup>\n";
        const string End = "</Project>\n<!-- </Project> -->\n";

        // The native tool is packed with another version than the other packages of the tests.
        var toolVersion = Packages.NativeTool is null ? Packages.Version : _workspace.Tool("--version").Passes().Output.Trim();
        var markedLines = $"""
            ><PropertyGroup>
            >><FinalNewlineMode Condition="'$(FinalNewlineMode)' == ''">FixLocally</FinalNewlineMode>
            >><FinalNewlineScope Condition="'$(FinalNewlineScope)' == ''">Project</FinalNewlineScope>
            ></PropertyGroup>
            ><ItemGroup Condition="'$(UsingMicrosoftNETSdk)' == 'true' and '$(ManagePackageVersionsCentrally)' != 'true'">
            >>{Workspace.Reference.Replace(Packages.Version, toolVersion)}
            ></ItemGroup>

            """;
        var added = string.Join('\n', markedLines.ReplaceLineEndings("\n").Split('\n').Select(WithTabs));
        _workspace.Write(Props, InStyle(start + End));

        _workspace.Tool("setup").Passes();

        Assert.AreEqual(InStyle(start + added + End), _workspace.Read(Props));

        string InStyle(string text) => Sandbox.Encoded(text.Replace("\t", indentation).Replace("\n", ending), encoding);

        static string WithTabs(string line) => line.TrimStart('>').PadLeft(line.Length, '\t');
    }

    [TestMethod]
    [DataRow("<Project />\n")]
    [DataRow("<Project\n  ToolsVersion=\"15.0\"\n/>")]
    [DataRow("<Project><PropertyGroup><A>1</A></PropertyGroup></Project>")]
    [DataRow("<Project xmlns=\"http://schemas.microsoft.com/developer/msbuild/2003\">\r\n</Project>")]
    public void A_root_element_of_any_shape_gets_the_properties(string text)
    {
        _workspace.Write(Props, text);

        _workspace.Tool("setup").Passes();

        Assert.AreEqual("FixLocally", ModeOfApp());
    }

    [TestMethod]
    public void The_mode_that_the_team_has_chosen_stays()
    {
        _workspace.Write(Props, "<Project>\n  <PropertyGroup><FinalNewlineMode>Warn</FinalNewlineMode></PropertyGroup>\n</Project>\n");

        _workspace.Tool("setup").Passes();

        Assert.AreEqual("Warn", ModeOfApp());
    }

    [TestMethod]
    public void The_mode_that_the_team_has_chosen_in_an_imported_file_stays()
    {
        _workspace.Write(Props, "<Project>\n  <Import Project=\"eng/A.props\" />\n</Project>\n");
        _workspace.Write("eng/A.props", "<Project><Import Project='B.props' /><Import Project='A.props' Condition='false' /></Project>\n");
        _workspace.Write("eng/B.props", "<Project><PropertyGroup><FinalNewlineMode>Warn</FinalNewlineMode></PropertyGroup></Project>\n");

        _workspace.Tool("setup").Passes();

        Assert.AreEqual("Warn", ModeOfApp());
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    [DataRow("Directory.build.props", "<Project />\n")]
    [DataRow("directory.build.props", "<Project />\n")]
    [DataRow(".EditorConfig", "root = true\n")]
    public void No_file_is_created_beside_one_whose_name_differs_only_in_letter_case(string name, string text)
    {
        _workspace.Write(name, text);
        _workspace.Commit();

        Assert.Contains(name, _workspace.Tool("setup").Exits(2).Error);

        Assert.AreEqual("", Status());
    }

    [TestMethod]
    public void It_changes_no_source_and_a_second_run_changes_nothing()
    {
        _workspace.Commit();

        _workspace.Tool("setup").Passes();

        Assert.AreEqual("?? .editorconfig\n?? Directory.Build.props\n", Status());
        _workspace.Commit();
        _workspace.Tool("setup").Passes();
        Assert.AreEqual("", Status());
    }

    [TestMethod]
    [DataRow("To fix: ")]
    [DataRow("accept them instead: ")]
    public void Each_way_on_ends_in_a_green_check(string words)
    {
        _workspace.Follow(_workspace.ToolIn("App", "setup").Passes(), words, "App").Passes();

        _workspace.Tool("check").Passes();
    }

    [TestMethod]
    public void The_patch_gives_the_same_files_as_a_run()
    {
        _workspace.Write(Props, "<Project>\r\n\r\n  <PropertyGroup />\r\n\r\n</Project>\r\n");
        _workspace.Commit();

        var patch = _workspace.Tool("setup", "--diff").Passes();

        Assert.AreEqual("", Status());
        File.WriteAllBytes(_workspace[".git/setup.patch"], patch.Bytes);
        _workspace.Git("apply", "--cached", ".git/setup.patch");
        _workspace.Tool("setup").Passes();
        _workspace.Git("diff", "--exit-code");
        Assert.AreEqual("A  .editorconfig\nM  Directory.Build.props\n", Status());
    }

    [TestMethod]
    [DataRow(Props, "<Project>\n  <PropertyGroup>\n</Project>\n")]
    [DataRow(Props, "<Other />\n")]
    [DataRow(Props, "")]
    [DataRow("Directory.Packages.props", "<Project>\n<<<<<<< HEAD\n</Project>\n")]
    [DataRow(".editorconfig", "root = true\n[*.cs\n")]
    public void A_malformed_file_is_named_and_nothing_is_written(string name, string text)
    {
        _workspace.Write(name, text);
        _workspace.Commit();

        Assert.Contains(name, _workspace.Tool("setup").Exits(2).Error);

        Assert.AreEqual("", Status());
    }

    [TestMethod]
    public void A_read_only_file_is_named_and_nothing_is_written()
    {
        _workspace.Write(Props, "<Project>\n</Project>\n");
        _workspace.Commit();
        File.SetAttributes(_workspace[Props], FileAttributes.ReadOnly);

        Assert.Contains($"'{Props}' could not be written: it is read-only", _workspace.Tool("setup").Exits(2).Error);

        Assert.AreEqual("", Status());
    }

    [TestMethod]
    public void The_line_that_the_template_wrote_is_changed()
    {
        _workspace.Dotnet("new", "editorconfig").Passes();

        _workspace.Tool("setup").Passes().Says("dotnet new editorconfig");

        _workspace.Tool("resolve", "App/A.cs").Says("insert_final_newline=true").Says("trim_trailing_whitespace=true");
    }

    [TestMethod]
    public void The_teams_file_gets_no_default_for_a_type_that_the_repository_does_not_have()
    {
        _workspace.Write(".editorconfig", "root = true\n[*]\nindent_style = space\n");

        _workspace.Tool("setup").Passes();

        _workspace.Tool("resolve", "App/A.cs").Says("indent_size=4");
        Assert.DoesNotContain("yml", _workspace.Read(".editorconfig"));
        Assert.DoesNotContain("vb", _workspace.Read(".editorconfig"));
    }

    [TestMethod]
    [DataRow("*")]
    [DataRow("*.cs")]
    public void A_key_that_the_team_has_set_stays(string section)
    {
        _workspace.Write(".editorconfig", $"root = true\n[{section}]\ninsert_final_newline = false\n");

        _workspace.Tool("setup").Passes();

        _workspace.Tool("resolve", "App/A.cs").Says("insert_final_newline=false").Says("trim_trailing_whitespace=true");
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void The_patch_for_a_linked_file_applies()
    {
        _workspace.Write("eng/Shared.props", "<Project>\n</Project>\n");
        File.CreateSymbolicLink(_workspace[Props], "eng/Shared.props");
        _workspace.Commit();

        File.WriteAllBytes(_workspace[".git/setup.patch"], _workspace.Tool("setup", "--diff").Passes().Bytes);
        _workspace.Git("apply", ".git/setup.patch");

        Assert.AreEqual("FixLocally", ModeOfApp());
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void An_interrupted_run_restores_the_files_and_leaves_no_temporary_file()
    {
        // The project waits only in the second evaluation, in which it has the mode.
        _workspace.Write("Directory.Build.targets", """
            <Project InitialTargets="Wait">
              <Target Name="Wait" Condition="'$(FinalNewlineMode)' != ''"><Exec Command="sleep 30" /></Target>
            </Project>

            """);
        _workspace.Commit();
        using var temporary = new Sandbox();
        _workspace.Environment["TMPDIR"] = temporary.Root;
        using var setup = Shell.Start(_workspace.Root, [Packages.Tool, "setup"], _workspace.Environment);

        Shell.WaitUntil(() => File.Exists(_workspace[Props]), () => "Setup wrote no file.");
        Shell.Run(_workspace.Root, ["sh", "-c", $"kill {setup.Id}"]).Passes();

        Assert.AreEqual("Interrupted. No file was changed.\n", setup.StandardError.ReadToEnd());
        setup.WaitForExit();
        Assert.AreEqual("", Status());
        Assert.IsEmpty(Directory.GetFileSystemEntries(temporary.Root, "finalnewline-*"));
    }

    [TestMethod]
    public void An_environment_variable_can_choose_another_mode()
    {
        _workspace.Environment["FinalNewlineMode"] = "Warn";

        _workspace.Tool("setup").Passes();

        Assert.AreEqual("Warn", ModeOfApp());
        _workspace.Environment.Remove("FinalNewlineMode");
        Assert.AreEqual("FixLocally", ModeOfApp());
    }

    [TestMethod]
    public void A_default_mode_that_one_project_has_chosen_stays()
    {
        _workspace.Project(properties: """<FinalNewlineMode Condition="'$(FinalNewlineMode)' == ''">Warn</FinalNewlineMode>""", items: "");
        _workspace.Project("Other/Other.csproj", items: "");

        _workspace.Tool("setup").Passes().Says("2 of 2");

        Assert.AreEqual("Warn", ModeOfApp());
    }

    [TestMethod]
    public void Characters_that_MSBuild_reads_as_syntax_may_be_in_a_path()
    {
        _workspace.Project("Bob's (x86); 100%/Tool/Tool.csproj", items: "");
        _workspace.Project("Ann's $(A) & @b/TestData/Input.csproj", items: "");

        _workspace.Tool("setup").Passes().Says("2 of 3").Says("Input.csproj, because it is test data");
    }

    [TestMethod]
    public void One_folder_can_be_set_up_alone()
    {
        _workspace.Project("other/Job.csproj", items: "");
        _workspace.Commit();

        _workspace.Tool("setup", "App").Passes().Says("1 of 1 project.");

        Assert.AreEqual("?? App/.editorconfig\n?? App/Directory.Build.props\n", Status());
    }

    [TestMethod]
    public void Edits_that_would_change_another_property_are_undone()
    {
        _workspace.Write(Props, "<Project><PropertyGroup><UseArtifactsOutput>true</UseArtifactsOutput></PropertyGroup></Project>\n");
        _workspace.Commit();

        var error = _workspace.Tool("setup", "App").Exits(2).Error;

        Assert.Contains("'App/App.csproj' would get another value for", error);
        Assert.Contains("No file was changed.", error);
        Assert.AreEqual("", Status());
    }

    [TestMethod]
    [DataRow(ProjectWithoutSdk, "it has no SDK")]
    [DataRow(
        "<Project Sdk=\"Microsoft.NET.Sdk\"><ItemGroup><PackageReference Remove=\"FinalNewline.Build\" /></ItemGroup></Project>\n",
        "a condition excludes it")]
    public void No_reference_stays_that_reaches_no_project(string project, string reason)
    {
        _workspace.Write("App/App.csproj", project);

        _workspace.Tool("setup").Passes().Says("0 of 1").Says($"App/App.csproj, because {reason}").NeverSays("Added the package");

        Assert.IsFalse(File.Exists(_workspace[Props]));
    }

    [TestMethod]
    public void Every_project_that_is_not_reached_is_named()
    {
        string[] withoutSdk = ["A/A.csproj", "B/B.csproj", "C/C.csproj", "D/D.csproj", "E/E.csproj"];
        foreach (var project in withoutSdk)
        {
            _workspace.Write(project, ProjectWithoutSdk);
        }

        _workspace.Tool("setup").Passes().Says("1 of 6").Says($"{string.Join(", ", withoutSdk)}, each because it has no SDK.");
    }

    [TestMethod]
    [DataRow("content")]
    [DataRow(".")]
    public void The_content_of_a_template_is_not_edited(string template)
    {
        _workspace.Project("content/Web/Web.csproj", items: "");
        _workspace.Write("content/" + Props, "<Project />\n");
        _workspace.Write(template + "/.template.config/template.json", "{}\n");
        _workspace.Commit();

        _workspace.Tool("setup").Passes().Says("'dotnet new' template");

        Assert.AreEqual("", _workspace.Git("status", "--porcelain", "--", template).Output);
    }

    [TestMethod]
    public void Without_an_SDK_that_fits_the_plain_edit_is_made_once()
    {
        _workspace.Write("global.json", "{ \"sdk\": { \"version\": \"99.0.100\" } }\n");

        _workspace.Tool("setup").Passes().Says("Not confirmed: App/App.csproj");
        _workspace.Tool("setup").Passes().Says("No file was changed.");

        File.Delete(_workspace["global.json"]);
        _workspace.Tool("setup").Passes().Says("No file was changed.").Says("1 of 1");
    }

    [TestMethod]
    public void A_shell_script_gets_LF_in_a_clone_that_converts_line_endings()
    {
        _workspace.WriteEach("#!/bin/sh\r\necho hi\r\n", "run.sh", "build");
        _workspace.Commit();

        _workspace.Follow(_workspace.Tool("setup").Passes()).Passes();
        _workspace.Commit();
        _workspace.Git("clone", "-q", "-c", "core.autocrlf=true", ".", "desk");

        Assert.AreEqual("#!/bin/sh\necho hi\n", _workspace.Read("desk/run.sh"));
        Assert.AreEqual("#!/bin/sh\necho hi\n", _workspace.Read("desk/build"));
        _workspace.ToolIn("desk", "check").Passes().Reports();
    }

    [TestMethod]
    [DataRow("site.css", "a {\n\tcolor: red;\n}\n")]
    [DataRow("Makefile", "all:\n\tdotnet build\n")]
    [DataRow("main.go", "func main() {\n\trun()\n}\n")]
    public void A_type_that_uses_only_tabs_is_not_told_to_use_spaces(string name, string text)
    {
        _workspace.WriteMany(40, "App/B*.cs", "class B\n{\n    int b;\n}\n");
        _workspace.Write(name, text);

        _workspace.Tool("setup").Passes();

        _workspace.Tool("resolve", name).NeverSays("indent_style=space");
        _workspace.Tool("resolve", "App/A.cs").Says("indent_style=space");
    }

    private string Status() => _workspace.Git("status", "--porcelain").Output;

    private string ModeOfApp() => _workspace.Dotnet("msbuild", "App", "-getProperty:FinalNewlineMode").Passes().Lines[0];
}
