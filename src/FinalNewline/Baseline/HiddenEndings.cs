using FinalNewline.Diagnostics;
using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>
/// The files that Git stores with LF against <c>end_of_line = crlf</c>, and that pass only through this machine's
/// <c>core.autocrlf</c>. A clone without that setting reports them, so a baseline must hold them too.
/// </summary>
internal sealed class HiddenEndings
{
    public const string Code = Codes.WrongLineEnding;

    private readonly HashSet<string> _hidden = [];
    private readonly HashSet<string> _unknown = [];

    /// <summary>Starts Git only if some of the files could be such.</summary>
    public static HiddenEndings Among(IEnumerable<FileResult> files)
    {
        var asked = files.Where(PassesWithCrLfWanted).ToList();
        var questions = asked.ConvertAll(file => new GitQuestion(file.Path, EndingsQuestion.StoredUnderAutoCrlf, file.WorkingCopy));
        var answers = new WorkTrees().Answer(questions);
        var endings = new HiddenEndings();
        for (var i = 0; i < asked.Count; i++)
        {
            if (answers[i].Failure is not null)
            {
                endings._unknown.Add(asked[i].Path);
            }
            else if (IsStoredWithLf(answers[i]))
            {
                endings._hidden.Add(asked[i].Path);
            }
        }

        return endings;
    }

    public bool Has(FileResult file) => _hidden.Contains(file.Path);

    /// <summary>Also true where Git gave no answer.</summary>
    public bool MayHave(FileResult file) => Has(file) || _unknown.Contains(file.Path);

    private static bool PassesWithCrLfWanted(FileResult file) =>
        file is { IsSkipped: false, Shape: { IsWide: false, Survey.Endings: > 0 }, Settings.EndOfLine: LineEnding.CrLf }
        && file.Plan.Rules.Exists(active => active.Rule.Code == Code)
        && !file.Findings.Exists(finding => finding.Rule.Code == Code);

    // A file that is not tracked yet will be stored with LF when it is added.
    private static bool IsStoredWithLf(GitAnswer answer) =>
        answer is { Attributes: { LeaveEndingsOpen: true, IsGenerated: false }, TextEnding: not LineEnding.None }
        && (answer.IsStoredWithoutCr || answer.Blob is null);
}
