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
    private readonly Dictionary<string, bool> _areAlike = [];

    // The lines to add, under the words that say where.
    private readonly List<string> _places = [];
    private readonly Dictionary<string, List<string>> _lines = [];
    private readonly HashSet<string> _added = [];

    public string For(List<FileJob> jobs)
    {
        var yielding = new List<FileJob>();
        foreach (var job in jobs)
        {
            var conflict = ConflictOf(job);
            var isOverruled = job.GitEnding!.IsByAttribute && conflict is not { IsForAllFiles: true };
            if (isOverruled || job.GitEnding.IsNeeded || job.RuleSet!.Settings.EndOfLine == LineEnding.Cr)
            {
                yielding.Add(job);
            }
            else
            {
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

    private static string Setting(LineEnding ending) => " text=auto eol=" + ending.Name().ToLowerInvariant();

    private static string GitPattern(string pattern) => pattern.Replace("[", "\\[").Replace(" ", "[[:space:]]");

    private void TellGit(FileJob job, AttributeLine? conflict)
    {
        var (section, wanted) = (SectionOf(job), job.RuleSet!.Settings.EndOfLine);
        var (folder, place) = PlaceInAttributes(job, conflict);
        var below = Paths.IsIn(folder, section.File.Folder) ? "" : "/" + Paths.Relative(folder, section.File.Folder) + "/**/";
        var pattern = section.Name is "*" or "**" && AreAlike("*") ? below + "*"
            : !section.Name.Contains("/") && AreAlike(TypeOf(job.Path)) ? below + TypeOf(job.Path)
            : "/" + Paths.Relative(folder, job.Path);
        if (Add(place, $"'{GitPattern(pattern)}{Setting(wanted)}'") && pattern == below + "*")
        {
            // The run may not have seen the scripts that a line for all files would break.
            foreach (var script in wanted == LineEnding.Lf ? (string[])["*.cmd", "*.bat"] : ["*.sh"])
            {
                Add(place, $"'{GitPattern(below + script)}{Setting(job.GitEnding!.Ending)}'");
            }
        }
    }

    private void TellEditorConfig(FileJob job)
    {
        var (config, ending, conflict) = (SectionOf(job).File, job.GitEnding!.Ending, ConflictOf(job));
        var isParticular = conflict is { IsForAllFiles: false };
        var pattern = isParticular && Paths.WithSeparator(conflict!.Folder) == config.Folder ? conflict.AsGlob
            : isParticular ? "/" + Glob.Escape(Paths.Relative(config.Folder, job.Path))
            : Path.HasExtension(job.Path) ? "*" + Glob.Escape(Path.GetExtension(job.Path))
            : Glob.Escape(Path.GetFileName(job.Path));
        if (job.GitEnding.IsNeeded && (!job.GitEnding.IsByAttribute || conflict is { IsForAllFiles: true }))
        {
            Add(PlaceInAttributes(job, conflict).Words, $"'{GitPattern(TypeOf(job.Path))}{Setting(ending)}'");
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

    // Whether all the files of a type, or of any, are to have the same ending.
    private bool AreAlike(string type)
    {
        if (!_areAlike.TryGetValue(type, out var areAlike))
        {
            var jobs = run.Jobs.FindAll(job => job is { SkipReason: null, RuleSet: not null } && (type == "*" || TypeOf(job.Path) == type));
            _areAlike[type] = areAlike = jobs.TrueForAll(job => job.RuleSet!.Settings.EndOfLine == jobs[0].RuleSet!.Settings.EndOfLine);
        }

        return areAlike;
    }

    private string TopOf(FileJob job)
    {
        var folder = Path.GetDirectoryName(job.Path);
        return _tops.TryGetValue(folder, out var top) ? top : _tops[folder] = WorkTrees.TopOf(folder) ?? Paths.WithoutSeparator(SectionOf(job).File.Folder);
    }

    private string Show(string path) => Paths.Relative(run.Options.BaseFolder, path);

    private string Show(AttributeLine line) => $"\"{line.Text}\" at {Show(line.Path)}:{line.Number}";
}
