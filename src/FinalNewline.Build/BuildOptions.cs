using FinalNewline.Analysis;
using FinalNewline.Files;
using FinalNewline.Reporting;
using FinalNewline.Running;
using FinalNewline.Settings;

namespace FinalNewline.Build;

/// <summary>The task's properties, checked and parsed.</summary>
internal sealed class BuildOptions(BuildJob job, RunOptions run, int maxReported, Hints hints)
{
    public readonly BuildJob Job = job;
    public readonly RunOptions Run = run;
    public readonly int MaxReported = maxReported;
    public readonly Hints Hints = hints;

    private const int DefaultMaxReported = 50;

    /// <summary>Returns null after logging FNL900 for each invalid property.</summary>
    public static BuildOptions? Read(CheckWhitespace task, BuildLog log)
    {
        var mode = Normalise(task.Mode);
        var maxReported = Normalise(task.MaxReported) is { Length: > 0 } number ? Keys.ParseNumber(number) : DefaultMaxReported;
        var isValid = log.Require(mode is "" or "check" or "warn" or "fix"
            or "off", "FinalNewlineMode", task.Mode, "Check, Warn, Fix or Off")
            & RequireSwitch("FinalNewlineFix", task.Fix)
            & RequireSwitch("FinalNewlineBaseline", task.Baseline)
            & RequireSwitch("FinalNewlineUnsafeFixes", task.UnsafeFixes)
            & RequireSwitch("FinalNewlineNoBaseline", task.NoBaseline)
            & log.Require(maxReported >= 0, "FinalNewlineMaxReported", task.MaxReported, "a whole number, or 0 for all");
        if (!isValid)
        {
            return null;
        }

        var job = JobOf(task, mode);
        var run = RunOptionsOf(task, job);
        return new BuildOptions(job, run, maxReported == 0 ? int.MaxValue : maxReported, HintsOf(mode, run));

        bool RequireSwitch(string property, string? value) =>
            log.Require(Normalise(value) is "" or "true" or "false", property, value, "true or false");
    }

    public static string[] SplitCodes(string? list) => (list ?? "").Split([';', ',', ' ', '\t', '\r', '\n']);

    // A public target decides alone. In a build, a property given for this one build outranks the mode.
    private static BuildJob JobOf(CheckWhitespace task, string mode)
    {
        var target = Normalise(task.Job);
        var isBuild = target is "" or "build";
        if (isBuild && IsTrue(task.Baseline))
        {
            return BuildJob.RecordBaseline;
        }

        return (isBuild ? mode : target) switch
        {
            "baseline" => BuildJob.RecordBaseline,
            "fix" => BuildJob.Fix,
            "warn" => BuildJob.Warn,
            _ => BuildJob.Check,
        };
    }

    private static RunOptions RunOptionsOf(CheckWhitespace task, BuildJob job)
    {
        var folder = Paths.WithoutSeparator(task.ProjectFolder.GetMetadata("FullPath"));
        var run = new RunOptions(folder) { AllowUnsafe = IsTrue(task.UnsafeFixes), SkipsSubmodules = true };
        run.SilencedCodes.UnionWith(SplitCodes(task.NoWarn));
        if (job == BuildJob.RecordBaseline)
        {
            // The cache holds no marks, so recording does without it.
            run.UsesBaseline = false;
            run.Detail = Detail.Marks;
            return run;
        }

        var isAskedToFix = Normalise(task.Job) is "" or "build" && IsTrue(task.Fix);
        run.Mode = job == BuildJob.Fix || isAskedToFix ? RunMode.Fix : RunMode.Check;
        run.UsesBaseline = !IsTrue(task.NoBaseline);

        // MSBuild writes backslashes on every system.
        run.CachePath = task.RecordFile is null ? null : Path.Combine(folder, task.RecordFile.Replace('\\', Path.DirectorySeparatorChar));
        return run;
    }

    private static Hints HintsOf(string mode, RunOptions run)
    {
        // The property works on any solution. A project that is Off takes no notice of it, and needs the target.
        var fix = (mode == "off" ? "dotnet build -t:FinalNewlineFix" : "dotnet build -p:FinalNewlineFix=true")
            + (run.UsesBaseline ? "" : " -p:FinalNewlineNoBaseline=true");
        const string Init = "finalnewline init (from the .NET tool FinalNewline.Tool)";
        return new Hints(fix, fix + " -p:FinalNewlineUnsafeFixes=true", Init, printsFullPaths: true);
    }

    private static bool IsTrue(string? value) => Normalise(value) == "true";

    private static string Normalise(string? value) => (value ?? "").Trim().ToLowerInvariant();
}

internal enum BuildJob
{
    Check,

    /// <summary>As <see cref="Check"/>, with every error lowered to a warning.</summary>
    Warn,

    Fix,
    RecordBaseline,
}
