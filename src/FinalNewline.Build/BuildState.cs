using FinalNewline.Baseline;
using FinalNewline.Cache;
using FinalNewline.Git;
using Microsoft.Build.Framework;

namespace FinalNewline.Build;

/// <summary>What the projects of one build share in one process. Unlike a static in a reused node, it ends with the build.</summary>
internal sealed class BuildState : IDisposable
{
    public readonly GitSession Git = new(keepAlive: true);
    public readonly BaselineStore Baselines = new();

    /// <summary>Differs for every change of the task's code or the engine's.</summary>
    public static readonly string Version = typeof(BuildState).Module.ModuleVersionId + CacheFile.EngineVersion;

    // Projects may use different versions of the package, whose types do not mix.
    private static readonly string Key = "FinalNewline|" + typeof(BuildState).Assembly.Location + Version;

    private readonly HashSet<string> _said = [];
    private readonly Dictionary<string, string> _reporters = [];

    public static BuildState Of(IBuildEngine4 engine)
    {
        lock (Key)
        {
            if (engine.GetRegisteredTaskObject(Key, RegisteredTaskObjectLifetime.Build) is not BuildState state)
            {
                state = new BuildState();
                engine.RegisterTaskObject(Key, state, RegisteredTaskObjectLifetime.Build, allowEarlyCollection: false);
            }

            return state;
        }
    }

    /// <summary>Many projects share one <c>.editorconfig</c> and one Git, so a problem with those is logged only once.</summary>
    public bool IsFirstToLog(string subject)
    {
        lock (_said)
        {
            return _said.Add(subject);
        }
    }

    /// <summary>
    /// The first project that reports a problem keeps reporting it, so that a second job of that project does not pass silently.
    /// </summary>
    public string ReporterOf(string subject, string project)
    {
        lock (_reporters)
        {
            return _reporters.GetOrAdd(subject, _ => project);
        }
    }

    public void Dispose() => Git.Dispose();
}
