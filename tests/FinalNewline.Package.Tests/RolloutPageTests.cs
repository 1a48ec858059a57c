using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FinalNewline.Package.Tests;

/// <summary>Runs the commands of the README and of docs/rollout.md, as the lead of a team, as a colleague and as CI.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
public sealed partial class RolloutPageTests : IDisposable
{
    private const string Lead = "your-repository";
    private const string Page = "docs/rollout.md";

    private readonly Workspace _machine = new(rules: null);

    public void Dispose() => _machine.Dispose();

    [TestMethod]
    public void A_team_can_follow_the_pages_from_top_to_bottom()
    {
        CreateRepositoryWithOpenBranch();

        // The tests have packed already. The rollout page does the fix, in a commit of its own.
        var setUp = Block("README.md", "## Set it up").Split('\n')
            .Where(line => line.Contains("--source") || line.StartsWith("cd ", StringComparison.Ordinal));
        Run("finalnewline-packages", "lead", string.Join('\n', setUp));
        Run(Lead, "lead", Block(Page, "## Lock files"));
        Run(Lead, "lead", Block(Page, "Pin the tool"));
        Run(Lead, "lead", Block(Page, "## Make one big fix")).Says("docs/rollout.md");
        Assert.Contains("summary Old code", Run(Lead, "lead", "git blame --porcelain App/A1.cs").Output);

        _machine.Git("clone", "--quiet", Lead, "colleague");
        Run("colleague", "colleague", "dotnet tool restore && git switch topic");
        Run("colleague", "colleague", Block(Page, "To bring an open branch"));
        Assert.AreEqual("// Edited\n", _machine.Read("colleague/App/A1.cs"));
        Assert.AreEqual("// Old\n", _machine.Read("colleague/App/A2.cs"));

        var steps = WorkflowStep().Matches(Block(Page, "## Check in CI")).Select(step => step.Groups[1].Value);
        Run("colleague", "server", $"export CI=true GITHUB_BASE_REF=main RestoreLockedMode=true\n{string.Join('\n', steps)}");

        _machine.Write("colleague/App/New.cs", "// New ");
        var hook = Block(Page, "## Hooks that build");
        Run("colleague", "colleague", $"if ! (\n{hook}); then echo Refused; fi").Says("FNL004").Says("Refused");

        DeleteOurElements("colleague/Directory.Build.props");
        DeleteOurElements("colleague/nuget.config");
        Run("colleague", "colleague", Block(Page, "To remove it"));
        Run("colleague", "colleague", Block(Page, "## Lock files") + "dotnet build");
        Assert.AreEqual("// New ", _machine.Read("colleague/App/New.cs"));
        Assert.DoesNotContain("FinalNewline", _machine.Read("colleague/App/packages.lock.json"));
    }

    private static string Block(string page, string words)
    {
        var text = Manual.Page(page);
        var block = text[text.IndexOf(words, StringComparison.Ordinal)..].Split("```")[1];
        return Regex.Replace(block[(block.IndexOf('\n') + 1)..], @"\b\d+\.\d+\.\d+\b", Packages.Version);
    }

    [GeneratedRegex("- run: (.*)")]
    private static partial Regex WorkflowStep();

    private static bool NamesOurPackage(XElement element) => element.Attributes()
        .Select(attribute => attribute.Value)
        .Append(element.Name.LocalName)
        .Any(text => text.Contains("FinalNewline", StringComparison.OrdinalIgnoreCase));

    private void DeleteOurElements(string name)
    {
        var document = XDocument.Load(_machine[name]);
        document.Descendants().Where(NamesOurPackage).Remove();
        document.Save(_machine[name]);
    }

    private void CreateRepositoryWithOpenBranch()
    {
        _machine.Write("nuget.config", "<configuration><packageSources><clear /></packageSources></configuration>\n");
        File.Delete(_machine["Directory.Build.props"]);
        Directory.CreateDirectory(_machine["finalnewline-packages"]);
        foreach (var package in Directory.GetFiles(Packages.Feed))
        {
            File.Copy(package, _machine["finalnewline-packages/" + Path.GetFileName(package)]);
        }

        _machine.Project(Lead + "/App/App.csproj", "<RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>", items: "");
        _machine.Write(Lead + "/All.slnx", "<Solution><Project Path=\"App/App.csproj\" /></Solution>\n");
        _machine.WriteMany(20, Lead + "/App/A*.cs", "// Old \n");
        _machine.WriteEach("Text \n", Lead + "/tests/data.txt");
        Run(Lead, "lead", """
            git init --quiet --initial-branch main
            dotnet new gitignore
            dotnet restore
            git add --all
            git commit --message "Old code"
            git switch --create topic
            echo "// Edited " > App/A1.cs
            git commit --all --message "An edit"
            git switch main
            """);
    }

    // Each person has an own home folder, with no tool, no package cache and no NuGet settings.
    private Ran Run(string folder, string person, string commands)
    {
        var home = Directory.CreateDirectory(_machine["homes/" + person]).FullName;
        var environment = new Dictionary<string, string>
        {
            ["HOME"] = home,
            ["DOTNET_CLI_HOME"] = home,
            ["NUGET_PACKAGES"] = Path.Combine(home, "packages"),
            ["PATH"] = $"{home}/.dotnet/tools:{Environment.GetEnvironmentVariable("PATH")}",
            ["DOTNET_NOLOGO"] = "true",
            ["GIT_AUTHOR_NAME"] = person,
            ["GIT_COMMITTER_NAME"] = person,
            ["EMAIL"] = person + "@example.com",
        };

        // Only a prerelease needs its version in the command that installs it. A fix exits with 1 while findings are left.
        var script = commands.Replace("--global", $"--version {Packages.Version} --global")
            .Replace("finalnewline fix\n", "finalnewline fix || [ $? = 1 ]\n");
        return Shell.Run(_machine[folder], ["bash", "-ec", script], environment).Passes();
    }
}
