using FinalNewline.Files;
using FinalNewline.Reporting;
using Microsoft.Build.Framework;

namespace FinalNewline.Build;

/// <summary>Commands that build what the user has just built, from the folder in which they did.</summary>
internal sealed class BuildHints(CheckWhitespace task, string projectFolder) : Hints
{
    // These decide which files are checked, or whether the project can be built at all.
    // Other properties are not repeated, since one may hold a secret.
    private static readonly string[] RepeatedProperties =
        ["Configuration", "TargetFrameworks", "EnableWindowsTargeting", "FinalNewlineMode", "FinalNewlineScope", "FinalNewlineNoBaseline"];

    private string? _fixCommand;

    public override bool PrintsFullPaths => true;

    // Outside a solution's build, MSBuild sets the path to "*Undefined*".
    public bool IsInSolution => task.SolutionFile is { Length: > 0 } solution && solution[0] != '*';

    public string RecordCommand => Command("FinalNewlineBaseline");

    /// <summary>A sentence for a fixing build that has stopped here. It is null where the build has no other project.</summary>
    public string? HowToFixOtherProjects
    {
        get
        {
            if (IsInSolution)
            {
                return $"To fix every project: {Build(WholeBuild)} -t:FinalNewlineFix";
            }

            return task.HasProjectReferences ? "Deal with these findings, and run it again." : null;
        }
    }

    private string UserFolder => string.IsNullOrEmpty(task.StartupFolder) ? projectFolder : task.StartupFolder!;

    // For "dotnet run app.cs", the project file does not exist.
    private string Project => string.IsNullOrEmpty(task.EntryPointFile) ? task.ProjectFile : task.EntryPointFile!;

    private string WholeBuild => IsInSolution ? task.SolutionFile! : Project;

    public override string FixCommand(string path) => _fixCommand ??= Command("FinalNewlineFix");

    public override string UnsafeFixCommand(string path)
    {
        var only = Property("FinalNewlineOnly", Paths.Relative(projectFolder, path));
        return $"{Build(Project)} -t:FinalNewlineFix -p:FinalNewlineUnsafeFixes=true {only}";
    }

    public override string AddRulesCommand(string folder) => $"finalnewline init --add {ShellWords.Path(folder, UserFolder)}";

    public override string SettleConflict(string baselinePath) =>
        $"The tool's 'finalnewline baseline --prune' settles it. To settle it and let new findings pass too: {RecordCommand}";

    // MSBuild splits a value at these, and reads % as an escape.
    private static string Property(string name, string value) =>
        ShellWords.Quote($"-p:{name}={value.Replace("%", "%25").Replace(";", "%3B").Replace(",", "%2C").Replace("\"", "%22")}");

    // The property works on any solution. A project that is Off takes no notice of it, and needs the target of the same name.
    private string Command(string job) => task.IsOff ? $"{Build(Project)} -t:{job}" : $"{Build(WholeBuild)} -p:{job}=true";

    private string Build(string file)
    {
        var words = new List<string> { "dotnet build" };
        if (!IsFoundWithoutArgument(file))
        {
            words.Add(ShellWords.Path(file, UserFolder));
        }

        var given = (task.BuildEngine as IBuildEngine6)?.GetGlobalProperties();
        foreach (var name in RepeatedProperties)
        {
            var value = given?.FirstOrDefault(property => property.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
            if (value is not (null or "Debug"))
            {
                // A list must stay one, which it does only in quotes.
                words.Add(value.Contains(";") ? ShellWords.Quote($"-p:{name}=\"{value}\"") : Property(name, value));
            }
        }

        return string.Join(" ", words);
    }

    private bool IsFoundWithoutArgument(string file)
    {
        try
        {
            var candidates = Directory.EnumerateFiles(UserFolder).Where(IsProjectOrSolution).ToList();
            return candidates.Count == 1 && candidates[0] == file;
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            return false;
        }
    }

    private static bool IsProjectOrSolution(string path) =>
        path.EndsWith("proj", StringComparison.OrdinalIgnoreCase)
        || Path.GetExtension(path).ToLowerInvariant() is ".sln" or ".slnx" or ".slnf";
}
