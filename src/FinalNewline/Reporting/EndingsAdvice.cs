using FinalNewline.Checking;
using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>
/// The lines that make Git and <c>.editorconfig</c> agree. In <c>.gitattributes</c> the last match wins, so a new line goes before
/// every line for particular files. Where such a line or the file's language needs Git's ending, <c>.editorconfig</c> is the one to yield.
/// </summary>
internal sealed class EndingsAdvice(CheckRun run)
{
    private readonly Dictionary<string, List<AttributeLine>> _linesByFolder = [];
    private readonly Dictionary<string, string> _tops = [];
    private readonly HashSet<string> _followingTypes = [];

    // The lines to add, under the words that say where.
    private readonly List<string> _places = [];
    private readonly Dictionary<string, List<string>> _lines = [];
    private readonly HashSet<string> _added = [];

    public string For(List<FileJob> jobs)
    {
        // Files of one type in one section get the same advice, and there may be a hundred thousand.
        var seen = new HashSet<string>();
        var yielding = new List<FileJob>();
        foreach (var job in jobs)
        {
            var conflict = ConflictOf(job);
            var isOverruled = job.GitEnding!.IsByAttribute && conflict is not { IsForAllFiles: true };
            if (isOverruled || job.GitEnding.IsNeeded || job.RuleSet!.Settings.EndOfLine == LineEnding.Cr)
            {
                yielding.Add(job);
            }
            else if (seen.Add(KindOf(job) + conflict?.Path))
            {
                _followingTypes.Add(TypeOf(job.Path));
                TellGit(job, conflict);
            }
        }

        var changesGit = _places.Count > 0;
        yielding.ForEach(TellEditorConfig);
        return string.Join(" ", _places.ConvertAll(place => $"{place} {string.Join(", ", _lines[place])}."))
            + (changesGit ? " Then fix the files or check them out again." : "");
    }

    private static Section SectionOf(FileJob job) => job.RuleSet!.Settings[Keys.EndOfLine]!.Section;

    private static string TypeOf(string path) => Path.HasExtension(path) ? "*" + Path.GetExtension(path) : Path.GetFileName(path);

    private static string KindOf(FileJob job) =>
        SectionOf(job) is var section && section.Name.Contains("/") ? Path.GetDirectoryName(job.Path) + section.Name + TypeOf(job.Path)
        : section.File.Path + section.Name + TypeOf(job.Path);

    private static string Setting(LineEnding ending) => " text=auto eol=" + ending.Name().ToLowerInvariant();

    private static string GitPattern(string path) => path.Replace("[", "\\[").Replace(" ", "[[:space:]]");

    // A section's name serves Git too, unless it has braces or Git would read its stars otherwise.
    private static string PatternOf(FileJob job, string folder)
    {
        var section = SectionOf(job);
        var name = section.Name.StartsWith("**", StringComparison.Ordinal) && !section.Name.Contains("/") ? section.Name.Substring(1) : section.Name;
        var below = Paths.IsIn(folder, section.File.Folder) ? "" : GitPattern("/" + Paths.Relative(folder, section.File.Folder) + "/");
        var isPlain = name.IndexOfAny(['{', '\\', ' ']) < 0 && !name.Replace("/**/", "").TrimEnd('*').Contains("**");
        return name.Contains("/")
            ? isPlain && (below.Length > 0 || Paths.IsIn(section.File.Folder, folder)) ? below + name.Substring(below.Length > 0 && name[0] == '/' ? 1 : 0)
                : GitPattern("/" + Paths.Relative(folder, Paths.WithSeparator(Path.GetDirectoryName(job.Path))) + TypeOf(job.Path))
            : (below.Length > 0 ? below + "**/" : "") + (isPlain ? name : GitPattern(TypeOf(job.Path)));
    }

    private void TellGit(FileJob job, AttributeLine? conflict)
    {
        var wanted = job.RuleSet!.Settings.EndOfLine;
        var (folder, place) = PlaceInAttributes(job, conflict);
        var pattern = PatternOf(job, folder);
        if (!Add(place, $"'{pattern}{Setting(wanted)}'"))
        {
            return;
        }

        // The run may not have seen the scripts that a line for all files would break.
        foreach (var script in SectionOf(job).Name is not ("*" or "**") ? [] : wanted == LineEnding.Lf ? (string[])["*.cmd", "*.bat"] : ["*.sh"])
        {
            Add(place, $"'{pattern.TrimEnd('*')}{script}{Setting(job.GitEnding!.Ending)}'");
        }

        // Nor must the line reach the files that a later section gives the other ending.
        foreach (var other in run.Jobs)
        {
            if (other is { SkipReason: null, RuleSet.Settings.EndOfLine: (LineEnding.Lf or LineEnding.CrLf) and var own } && own != wanted
                && IsLater(SectionOf(other), SectionOf(job)) && Paths.IsIn(other.Path, SectionOf(job).File.Folder) && SectionOf(job).Matches(other.Path))
            {
                Add(place, $"'{PatternOf(other, folder)}{Setting(own)}'");
            }
        }
    }

    private static bool IsLater(Section one, Section other) =>
        one.File != other.File ? Paths.IsIn(one.File.Path, other.File.Folder) : one.Pairs[0].Line > other.Pairs[0].Line;

    private void TellEditorConfig(FileJob job)
    {
        var (config, ending, conflict) = (SectionOf(job).File, job.GitEnding!.Ending, ConflictOf(job));
        var isParticular = conflict is { IsForAllFiles: false };

        // As a PowerShell script with a #! line among those without.
        var isException = isParticular || _followingTypes.Contains(TypeOf(job.Path));
        var pattern = isParticular && Paths.WithSeparator(conflict!.Folder) == config.Folder ? conflict.AsGlob
            : isException ? "/" + Glob.Escape(Paths.Relative(config.Folder, job.Path))
            : Path.HasExtension(job.Path) ? "*" + Glob.Escape(Path.GetExtension(job.Path))
            : Glob.Escape(Path.GetFileName(job.Path));
        if (job.GitEnding.IsNeeded && (!job.GitEnding.IsByAttribute || conflict is { IsForAllFiles: true }))
        {
            var (folder, place) = PlaceInAttributes(job, conflict);
            Add(place, $"'{GitPattern(isException ? "/" + Paths.Relative(folder, job.Path) : TypeOf(job.Path))}{Setting(ending)}'");
        }

        var cause = isParticular ? $"For {Show(conflict!)}, at" : job.GitEnding.IsByAttribute && conflict is null ? "For an eol attribute, at" : "At";
        Add($"{cause} the end of {Show(config.Path)} add", $"'[{pattern}]' with 'end_of_line = {ending.Name().ToLowerInvariant()}'");
    }

    private (string Folder, string Words) PlaceInAttributes(FileJob job, AttributeLine? conflict) =>
        conflict is not null ? (conflict.Folder, $"Right after {Show(conflict)} add")
        : (TopOf(job), $"At the top of {Show(Path.Combine(TopOf(job), AttributeLine.FileName))} add");

    private bool Add(string place, string line)
    {
        if (!_lines.TryGetValue(place, out var lines))
        {
            _places.Add(place);
            _lines[place] = lines = [];
        }

        var isNew = _added.Add(place + line);
        lines.AddRange(isNew ? [line] : []);
        return isNew;
    }

    private AttributeLine? ConflictOf(FileJob job)
    {
        for (var folder = Path.GetDirectoryName(job.Path); job.GitEnding!.IsByAttribute && folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var lines = _linesByFolder.TryGetValue(folder, out var known) ? known : _linesByFolder[folder] = AttributeLine.AboutEndingsIn(folder);
            var line = lines.Find(line => line.Gives(job.Path, job.GitEnding.Ending));
            if (line is not null || folder == TopOf(job))
            {
                return line;
            }
        }

        return null;
    }

    private string TopOf(FileJob job)
    {
        var folder = Path.GetDirectoryName(job.Path);
        return _tops.TryGetValue(folder, out var top) ? top : _tops[folder] = WorkTrees.TopOf(folder) ?? Paths.WithoutSeparator(SectionOf(job).File.Folder);
    }

    private string Show(string path) => Paths.Relative(run.Options.BaseFolder, path);

    private string Show(AttributeLine line) => $"\"{line.Text}\" at {Show(line.Path)}:{line.Number}";
}
