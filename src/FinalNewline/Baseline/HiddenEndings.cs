using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>
/// Finds the files that Git stores with the wrong endings and converts on this machine only.
/// Their FNL003 entries must stay, because a colleague's checkout shows the fault.
/// </summary>
internal static class HiddenEndings
{
    public const string Code = "FNL003";

    /// <summary>Returns their paths.</summary>
    public static HashSet<string> Among(List<FileResult> files)
    {
        var asked = files.FindAll(file => file.Settings.EndOfLine is LineEnding.CrLf or LineEnding.Cr);
        var answers = new WorkTrees().Answer(asked.ConvertAll(file => new GitQuestion(file.Path, EndingsQuestion.CheckoutAndStored)));
        return [.. asked.Where((_, index) => MayHide(answers[index])).Select(file => file.Path)];
    }

    // An eol attribute converts the file on every machine alike.
    private static bool MayHide(GitAnswer answer) =>
        answer.Failure is not null || (answer.IsStoredWithoutCr && answer.Attributes.Eol == LineEnding.None);
}
