using FinalNewline.Diagnostics;
using FinalNewline.Reporting;
using FinalNewline.Running;

namespace FinalNewline.Build;

/// <summary>
/// Compiles the code that turns results into a report, while the files are still being checked.
/// Together with <see cref="EngineWarmUp"/>, this takes about a fifth off the check after an edit.
/// </summary>
internal static class BuildWarmUp
{
    public static void Start() => EngineWarmUp.Start(CompileReporting);

    private static void CompileReporting() =>
        EngineWarmUp.Compile(typeof(Report), typeof(BuildReport), typeof(BuildLog), typeof(GitEndingsNotice), typeof(HelpLinks));
}
