using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Results;
using FinalNewline.Running;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>
/// The lines that make Git and <c>.editorconfig</c> agree on line endings. Usually Git is told to follow.
/// Where a line for particular files or the file's language needs Git's ending, <c>.editorconfig</c> is told to follow instead.
/// </summary>
internal sealed class EndingsAdvice(RunResult run)
{
    private readonly AdvisedLines _lines = new();
    private readonly Dictionary<string, List<AttributeLine>> _attributesByFolder = [];
    private readonly Dictionary<string, string> _topsByFolder = [];
    private readonly HashSet<string> _typesInWhichGitFollows = [];

    /// <summary>Takes the files whose endings are Git's. Those that are right on disk need no new checkout.</summary>
    public string For(FileResult[] files, bool areRightOnDisk = false)
    {
        // Files of one type in one section get the same advice, and there may be a hundred thousand.
        var advisedKinds = new HashSet<string>();
        var keepingGitsEnding = new List<FileResult>();
        foreach (var file in files)
        {
            var cause = CauseOf(file);
            if (MustKeepGitsEnding(file, cause))
            {
                keepingGitsEnding.Add(file);
            }
            else if (advisedKinds.Add(KindOf(file) + cause?.Path))
            {
                _typesInWhichGitFollows.Add(AttributePatterns.TypeOf(file.Path));
                TellGit(file, cause);
            }
        }

        var changesGit = !_lines.IsEmpty;
        keepingGitsEnding.ForEach(TellEditorConfig);
        var checkout = changesGit && !areRightOnDisk ? " " + CheckoutAdvice.Sentence(files[0].GitEnding!.IsInSha256Repository) : "";
        return _lines.AsSentences() + checkout;
    }

    private bool MustKeepGitsEnding(FileResult file, AttributeLine? cause)
    {
        var isAskedForInParticular = file.GitEnding!.IsByAttribute && cause is not { IsForAllFiles: true };

        // Git cannot check out with a lone CR.
        return isAskedForInParticular || file.GitEnding!.IsNeeded || file.Settings.EndOfLine == LineEnding.Cr;
    }

    private static Section SectionOf(FileResult file) => file.Settings[Keys.EndOfLine]!.Section;

    private static string KindOf(FileResult file)
    {
        var section = SectionOf(file);
        var scope = section.Name.Contains("/") ? Path.GetDirectoryName(file.Path) : section.File.Path;
        return scope + section.Name + AttributePatterns.TypeOf(file.Path);
    }

    private static string ValueOf(LineEnding ending) => ending.Name().ToLowerInvariant();

    private static string AttributeText(string pattern, LineEnding ending) => $"'{pattern} text=auto eol={ValueOf(ending)}'";

    private static bool Overrides(Section one, Section other)
    {
        if (one.File != other.File)
        {
            return Paths.IsIn(one.File.Path, other.File.Folder);
        }

        return one.Pairs[0].Line > other.Pairs[0].Line;
    }

    private void TellGit(FileResult file, AttributeLine? cause)
    {
        var section = SectionOf(file);
        var wanted = file.Settings.EndOfLine;
        var (folder, place) = PlaceInAttributes(file, cause);
        var pattern = AttributePatterns.ForSection(section, file.Path, folder);
        if (!_lines.Add(place, AttributeText(pattern, wanted)))
        {
            return;
        }

        // The run may not have seen the scripts that a line for all files would break.
        if (section.Name is "*" or "**")
        {
            string[] scripts = wanted == LineEnding.Lf ? ["*.cmd", "*.bat"] : ["*.sh"];
            foreach (var script in scripts)
            {
                _lines.Add(place, AttributeText(pattern.TrimEnd('*') + script, file.GitEnding!.Ending));
            }
        }

        // The line must not reach the files to which a later section gives the other ending either.
        var otherEnding = wanted == LineEnding.Lf ? LineEnding.CrLf : LineEnding.Lf;
        foreach (var other in run.Files)
        {
            if (other.IsSkipped || other.Settings.EndOfLine != otherEnding || !Overrides(SectionOf(other), section))
            {
                continue;
            }

            if (Paths.IsIn(other.Path, section.File.Folder) && section.Matches(other.Path))
            {
                _lines.Add(place, AttributeText(AttributePatterns.ForSection(SectionOf(other), other.Path, folder), otherEnding));
            }
        }
    }

    private void TellEditorConfig(FileResult file)
    {
        var config = SectionOf(file).File;
        var chosen = file.GitEnding!;
        var cause = CauseOf(file);
        var particularLine = cause is { IsForAllFiles: false } ? cause : null;

        // One file may differ from the others of its type, as a PowerShell script with a #! line does.
        var isException = particularLine is not null || _typesInWhichGitFollows.Contains(AttributePatterns.TypeOf(file.Path));
        if (chosen.IsNeeded && (!chosen.IsByAttribute || cause is { IsForAllFiles: true }))
        {
            var (folder, place) = PlaceInAttributes(file, cause);
            var pattern = isException ? "/" + Paths.Relative(folder, file.Path) : AttributePatterns.TypeOf(file.Path);
            _lines.Add(place, AttributeText(AttributePatterns.Escape(pattern), chosen.Ending));
        }

        var opening = "At";
        if (particularLine is not null)
        {
            opening = $"For {Show(particularLine)}, at";
        }
        else if (chosen.IsByAttribute && cause is null)
        {
            opening = "For an eol attribute, at";
        }

        var name = SectionNameFor(file, particularLine, isException);
        _lines.Add($"{opening} the end of {Show(config.Path)} add", $"'[{name}]' with 'end_of_line = {ValueOf(chosen.Ending)}'");
    }

    private static string SectionNameFor(FileResult file, AttributeLine? particularLine, bool isException)
    {
        var config = SectionOf(file).File;
        if (particularLine is not null && Paths.WithSeparator(particularLine.Folder) == config.Folder)
        {
            return particularLine.AsGlob;
        }

        if (isException)
        {
            return "/" + Glob.Escape(Paths.Relative(config.Folder, file.Path));
        }

        return Path.HasExtension(file.Path) ? "*" + Glob.Escape(Path.GetExtension(file.Path)) : Glob.Escape(Path.GetFileName(file.Path));
    }

    // In .gitattributes the last match wins, so a new line goes before every line for particular files.
    private (string Folder, string Words) PlaceInAttributes(FileResult file, AttributeLine? cause)
    {
        if (cause is not null)
        {
            return (cause.Folder, $"Right after {Show(cause)} add");
        }

        var top = TopOf(file);
        return (top, $"At the top of {Show(Path.Combine(top, AttributeLine.FileName))} add");
    }

    /// <summary>The line of a <c>.gitattributes</c> that gives the file Git's ending, if there is one.</summary>
    private AttributeLine? CauseOf(FileResult file)
    {
        if (!file.GitEnding!.IsByAttribute)
        {
            return null;
        }

        for (var folder = Path.GetDirectoryName(file.Path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var lines = _attributesByFolder.GetOrAdd(folder, AttributeLine.AboutEndingsIn);
            var line = lines.Find(line => line.Gives(file.Path, file.GitEnding!.Ending));
            if (line is not null || folder == TopOf(file))
            {
                return line;
            }
        }

        return null;
    }

    private string TopOf(FileResult file) => _topsByFolder.GetOrAdd(
        Path.GetDirectoryName(file.Path),
        folder => WorkTrees.TopOf(folder) ?? Paths.WithoutSeparator(SectionOf(file).File.Folder));

    private string Show(string path) => Paths.Relative(run.Options.UserFolder, path);

    private string Show(AttributeLine line) => $"\"{line.Text}\" at {Show(line.Path)}:{line.Number}";
}
