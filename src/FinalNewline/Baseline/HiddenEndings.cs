using FinalNewline.Diagnostics;
using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>
/// The files whose line endings pass only because of this machine's <c>core.autocrlf</c>.
/// A clone without that setting reports FNL003 for them, so a baseline must list them too.
/// </summary>
internal sealed class HiddenEndings
{
    public const string Code = Codes.WrongLineEnding;

    private readonly Dictionary<string, GitEnding> _hidden = [];
    private readonly HashSet<string> _unknown = [];

    /// <summary>Starts Git only if some of the files could be such files.</summary>
    public static HiddenEndings Among(IEnumerable<FileResult> files, GitSession? session = null)
    {
        var asked = files.Where(PassesWithCrLfWanted).ToList();
        var questions = asked.ConvertAll(file => new GitQuestion(file.Path, EndingsQuestion.StoredUnderAutoCrlf, file.WorkingCopy));
        var answers = new WorkTreeFinder(session).Answer(questions);
        var endings = new HiddenEndings();
        for (var i = 0; i < asked.Count; i++)
        {
            if (answers[i].Failure is not null)
            {
                endings._unknown.Add(asked[i].Path);
            }
            else if (!answers[i].Attributes.IsGenerated && GitEnding.Decide(asked[i], answers[i]) is { DependsOnMachine: true } ending)
            {
                endings._hidden[asked[i].Path] = ending;
            }
        }

        return endings;
    }

    public GitEnding? EndingOf(FileResult file) => _hidden.TryGetValue(file.Path, out var ending) ? ending : null;

    public bool Has(FileResult file) => _hidden.ContainsKey(file.Path);

    /// <summary>This is also true if Git failed.</summary>
    public bool MayHave(FileResult file) => Has(file) || _unknown.Contains(file.Path);

    public static bool PassesWithCrLfWanted(FileResult file) =>
        file is { IsSkipped: false, Shape: { IsWide: false, Survey.Endings: > 0 }, Settings.EndOfLine: LineEnding.CrLf }
        && file.Plan.Rules.Exists(active => active.Rule.Code == Code)
        && !file.Findings.Exists(finding => finding.Rule.Code == Code);
}
