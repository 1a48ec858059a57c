using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Skipping;
using FinalNewline.Tool.Selecting;

namespace FinalNewline.Tool.Setup;

/// <summary>The lines with which <c>setup</c> ends: what has changed, what the package reaches, and what to do next.</summary>
internal sealed class SetupScreen(EditSet edits, List<ProjectFacts> projects)
{
    private readonly List<ProjectFacts> _reached = projects.FindAll(project => WhyNotReached(project) is null);

    public IEnumerable<string> Changes() => edits.Changed
        .Select(file => $"{file.Name}{(file.OldBytes is null ? " (new)" : "")}: {string.Join(' ', file.Changes)}")
        .DefaultIfEmpty("No file was changed.");

    public IEnumerable<string> Reach()
    {
        var fixes = _reached.Exists(project => project.Is("FinalNewlineMode", "FixLocally"));
        var effect = fixes ? " Local builds will now fix files, and a build server will fail on a finding." : "";
        yield return $"The package reaches {_reached.Count} of {Prose.Count(projects.Count, "project")}.{effect}";

        // The list is never shortened, because no other command tells which projects are not checked.
        foreach (var alike in projects.Except(_reached).GroupBy(WhyNotReached))
        {
            var names = alike.Select(project => PathArguments.Show(project.Path)).ToList();
            var verdict = IsUnconfirmed(alike.First()) ? "Not confirmed" : "Not reached";
            var because = names.Count == 1 ? "because" : "each because";
            yield return $"  {verdict}: {string.Join(", ", names)}, {because} {alike.Key}.";
        }

        var outdated = _reached.Find(project => PackageElement.IsLower(project.Version, Product.PackageVersion));
        if (outdated is not null)
        {
            yield return $"  {PathArguments.Show(outdated.Path)} still has version {outdated.Version}, which setup cannot edit. "
                + $"Change it to {Product.PackageVersion}, and run setup again.";
        }
    }

    public IEnumerable<string> Findings(NextSteps next, List<string> addedLines)
    {
        var checkedFiles = next.Outcome.Run.Files.Where(file => !file.IsSkipped).ToList();
        var covered = _reached.Concat(projects.Where(IsUnconfirmed))
            .SelectMany(project => project.Imports.Append(FileOrFolderCheckedBy(project)))
            .ToHashSet(Paths.Comparer);
        var outside = checkedFiles.Count(file => !SharedFiles.FoldersAbove(file.Path).Append(file.Path).Any(covered.Contains));
        yield return $"Checked {Prose.Count(checkedFiles.Count, "file")}: {Prose.Count(next.Outcome.FindingCount, "finding")}.";
        if (outside > 0)
        {
            var command = next.Outcome.Hints.CheckFolderCommand(edits.Folder);
            yield return $"Files outside the projects that are reached: {outside}. To check them, run this in CI: {command}";
        }

        var keys = checkedFiles.Where(file => FileTypes.ExtensionOf(file.Path) == ".cs")
            .SelectMany(file => file.Findings.Select(finding => finding.Origin).OfType<Pair>())
            .Where(line => addedLines.Contains($"{line.WrittenKey} = {line.Value}") && !line.Key.Contains('.'))
            .Select(line => line.Key)
            .Distinct();
        if (string.Join(", ", keys) is { Length: > 0 } brokenKeys)
        {
            yield return $"Some C# files break {brokenKeys}. 'dotnet format' and analyzers read such keys too, and ignore the baseline.";
        }
    }

    public IEnumerable<string> Steps(NextSteps next, string? excludingMapping)
    {
        // The check has seen every file that Git does not ignore.
        var listed = next.Outcome.Run.Files.Select(file => file.Path);
        var ignored = edits.Changed.ExceptBy(listed, file => file.Path, Paths.Comparer).Select(file => file.Name).ToList();
        string?[] steps =
        [
            ignored.Count == 0
                ? null
                : $"Git ignores {string.Join(", ", ignored)}. Colleagues need these changes, so correct the ignore rule "
                    + "unless it protects a secret.",
            excludingMapping is null
                ? null
                : $"Add {PackageElement.PackageName} to the source mapping in {PathArguments.Show(excludingMapping)}, or restore fails.",
            next.WarningNotToFix is { } warning ? $"Follow the warning {warning.Code} above before you fix or build." : null,
            .. LockFileCommands().Select(command => "To renew the lock files: " + command),
            .. next.Commands(),
            edits.Changed.Count > 0 ? "Build, review the changes, and commit them." : null,
        ];
        return steps.OfType<string>().Select((step, index) => $"{index + 1}. {step}");
    }

    // A project that only builds other projects often is in the top folder, but it has none of the files there as items.
    private static string FileOrFolderCheckedBy(ProjectFacts project) =>
        project.Is("EnableDefaultItems", "false") ? project.Path : Paths.FolderOf(project.Path);

    private static bool IsUnconfirmed(ProjectFacts project) => project is { Failure: not null, HasSdk: true, Project.Exclusion: null };

    private static string? WhyNotReached(ProjectFacts project) => project switch
    {
        { HasPackage: true } => project.Is("FinalNewlineMode", "Off") ? "its FinalNewlineMode is Off" : null,
        { Project.Exclusion: { } exclusion } => exclusion.Reason,
        { HasSdk: false, Project.IsInDotNetLanguage: false } => "it does not use the .NET SDK",
        { HasSdk: false } => $"it has no SDK. In Visual Studio, install {PackageElement.PackageName} into it",
        { Failure: { } failure } => failure,
        { HasBrokenReference: true } => "its reference to the package is repeated or has no valid version",
        _ => "a condition excludes it, or it imports no shared file that setup may edit",
    };

    // A restore of a solution renews the lock files of all its projects at once.
    private IEnumerable<string> LockFileCommands()
    {
        var changesPackage = edits.Changed.Exists(file => file.Changes.Exists(change => change.Contains(PackageElement.PackageName)));
        var locked = projects.Where(project => changesPackage && project.Project.Exclusion is null && HasLockFile(project));
        return locked.Select(project => SolutionOf(project.Path) ?? project.Path)
            .Distinct()
            .Select(path => $"dotnet restore {ShellWords.Path(path, Environment.CurrentDirectory)} --force-evaluate");
    }

    private static bool HasLockFile(ProjectFacts project) =>
        project.Is("RestorePackagesWithLockFile", "true")
        || Directory.GetFiles(Paths.FolderOf(project.Path), "packages*.lock.json") is not [];

    private string? SolutionOf(string project) =>
        SharedFiles.FoldersAbove(project).Where(folder => Paths.IsIn(folder, edits.Folder))
            .SelectMany(folder => Directory.GetFiles(folder, "*.sln*").Where(file => Path.GetExtension(file) is ".sln" or ".slnx").Order())
            .LastOrDefault(solution => FileReader.TextOrEmpty(solution).Replace('\\', '/')
                .Contains($"\"{Paths.Relative(Paths.FolderOf(solution), project)}\"", StringComparison.Ordinal));
}
