using FinalNewline.Checking;
using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Settings;

namespace FinalNewline.Build;

/// <summary>The task's properties, checked and parsed.</summary>
internal sealed class BuildOptions(RunOptions run, bool lowersErrors, int maxReported, bool isOff)
{
    private const int DefaultMaxReported = 50;

    public readonly RunOptions Run = run;
    public readonly bool LowersErrors = lowersErrors;
    public readonly int MaxReported = maxReported;

    /// <summary>The property works on any solution. A project that is Off takes no notice of it, and needs the target.</summary>
    public readonly Hints Hints = HintsFor(isOff ? "dotnet build -t:FinalNewlineFix" : "dotnet build -p:FinalNewlineFix=true");

    /// <summary>Returns null after logging FNL900 for each invalid property.</summary>
    public static BuildOptions? Read(CheckWhitespace task, BuildLog log)
    {
        var mode = Normalise(task.Mode);
        var unsafeFixes = Normalise(task.UnsafeFixes);
        var fix = Normalise(task.Fix);
        var maxReported = Normalise(task.MaxReported) is { Length: > 0 } number ? Keys.ParseNumber(number) : DefaultMaxReported;
        var isValid = log.Require(mode is "" or "check" or "warn" or "fix" or "off", "FinalNewlineMode", task.Mode, "Check, Warn, Fix or Off")
            & log.Require(fix is "" or "true" or "false", "FinalNewlineFix", task.Fix, "true or false")
            & log.Require(unsafeFixes is "" or "true" or "false", "FinalNewlineUnsafeFixes", task.UnsafeFixes, "true or false")
            & log.Require(maxReported >= 0, "FinalNewlineMaxReported", task.MaxReported, "a whole number, or 0 for all");
        if (!isValid)
        {
            return null;
        }

        var target = Normalise(task.Job) is not ("" or "build") and var asked ? asked : null;
        var job = target ?? mode;
        var folder = Paths.WithoutSeparator(task.ProjectFolder.GetMetadata("FullPath"));
        var run = new RunOptions(folder)
        {
            Fix = job == "fix" || (target is null && fix == "true"),
            AllowUnsafe = unsafeFixes == "true",

            // MSBuild writes backslashes on every system.
            RecordPath = task.RecordFile is null ? null : Path.Combine(folder, task.RecordFile.Replace('\\', Path.DirectorySeparatorChar)),
        };
        run.SilencedCodes.UnionWith(SplitCodes(task.NoWarn));
        return new BuildOptions(run, lowersErrors: job == "warn", maxReported == 0 ? int.MaxValue : maxReported, isOff: mode == "off");
    }

    public static string[] SplitCodes(string? list) => (list ?? "").Split([';', ',', ' ', '\t', '\r', '\n']);

    private static Hints HintsFor(string fixCommand) =>
        new(fixCommand, fixCommand + " -p:FinalNewlineUnsafeFixes=true", "finalnewline init (from the .NET tool FinalNewline.Tool)", printsFullPaths: true);

    private static string Normalise(string? value) => (value ?? "").Trim().ToLowerInvariant();
}
