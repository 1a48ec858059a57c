using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Running;
using FinalNewline.Settings;

namespace FinalNewline.Build;

/// <summary>The task's properties, checked and parsed.</summary>
internal sealed class BuildOptions
{
    public readonly RunOptions Run;
    public readonly bool LowersErrors;
    public readonly bool RecordsBaseline;
    public readonly int MaxReported;
    public readonly Hints Hints;

    private const int DefaultMaxReported = 50;

    private BuildOptions(CheckWhitespace task, string mode, int maxReported)
    {
        var target = Normalise(task.Job) is not ("" or "build") and var asked ? asked : null;
        var folder = Paths.WithoutSeparator(task.ProjectFolder.GetMetadata("FullPath"));
        LowersErrors = (target ?? mode) == "warn";
        RecordsBaseline = target == "baseline";
        MaxReported = maxReported == 0 ? int.MaxValue : maxReported;
        Run = new RunOptions(folder)
        {
            Mode = (target ?? mode) == "fix" || (target is null && IsTrue(task.Fix)) ? RunMode.Fix : RunMode.Check,
            AllowUnsafe = IsTrue(task.UnsafeFixes),
            UsesBaseline = !RecordsBaseline && !IsTrue(task.NoBaseline),
            SkipsSubmodules = true,

            // MSBuild writes backslashes on every system.
            CachePath = task.RecordFile is null ? null : Path.Combine(folder, task.RecordFile.Replace('\\', Path.DirectorySeparatorChar)),
        };
        Run.SilencedCodes.UnionWith(SplitCodes(task.NoWarn));

        // The property works on any solution. A project that is Off takes no notice of it, and needs the target.
        var fix = (mode == "off" ? "dotnet build -t:FinalNewlineFix" : "dotnet build -p:FinalNewlineFix=true")
            + (Run.UsesBaseline ? "" : " -p:FinalNewlineNoBaseline=true");
        Hints = new(fix, fix
            + " -p:FinalNewlineUnsafeFixes=true", "finalnewline init (from the .NET tool FinalNewline.Tool)", printsFullPaths: true);
    }

    /// <summary>Returns null after logging FNL900 for each invalid property.</summary>
    public static BuildOptions? Read(CheckWhitespace task, BuildLog log)
    {
        var mode = Normalise(task.Mode);
        var maxReported = Normalise(task.MaxReported) is { Length: > 0 } number ? Keys.ParseNumber(number) : DefaultMaxReported;
        var isValid = log.Require(mode is "" or "check" or "warn" or "fix"
            or "off", "FinalNewlineMode", task.Mode, "Check, Warn, Fix or Off")
            & RequireSwitch("FinalNewlineFix", task.Fix)
            & RequireSwitch("FinalNewlineUnsafeFixes", task.UnsafeFixes)
            & RequireSwitch("FinalNewlineNoBaseline", task.NoBaseline)
            & log.Require(maxReported >= 0, "FinalNewlineMaxReported", task.MaxReported, "a whole number, or 0 for all");
        return isValid ? new BuildOptions(task, mode, maxReported) : null;

        bool RequireSwitch(string property, string? value) => log.Require(Normalise(value) is "" or "true"
            or "false", property, value, "true or false");
    }

    public static string[] SplitCodes(string? list) => (list ?? "").Split([';', ',', ' ', '\t', '\r', '\n']);

    private static bool IsTrue(string? value) => Normalise(value) == "true";

    private static string Normalise(string? value) => (value ?? "").Trim().ToLowerInvariant();
}
