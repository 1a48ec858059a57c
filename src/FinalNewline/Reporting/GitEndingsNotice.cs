using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Running;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Reporting;

/// <summary>FNL903.</summary>
internal static class GitEndingsNotice
{
    public static Diagnostic Of(RunResult run, Severity severity)
    {
        var folder = run.Options.UserFolder;
        var files = Array.FindAll(run.Files, file => file.HasEndingsFromCheckout);
        var names = Prose.FirstFew(files.Length, index => Paths.Relative(folder, files[index].Path));
        var chosen = files[0].GitEnding!.Ending.Name();
        var wanted = FindingMessage.Origin(files[0].Settings[Keys.EndOfLine]!, folder);
        var message = $"Git's checkout chose the line endings of {Prose.Count(files.Length, "file")} ({names}): {chosen} against {wanted}. "
            + "They are neither reported nor changed. Set end_of_line to unset, or make the two agree. "
            + new EndingsAdvice(run).For(files);
        return new Diagnostic(Codes.GitChoseEndings, severity, null, default, message);
    }
}
