using FinalNewline.Diagnostics;
using FinalNewline.Files;

namespace FinalNewline.Baseline;

/// <summary>The result of recording one baseline.</summary>
internal sealed class RecordedBaseline(string path, int entries, int changedLines, Diagnostic? problem)
{
    public readonly string Path = path;
    public readonly int Entries = entries;

    /// <summary>If there is a problem, nothing was written.</summary>
    public readonly Diagnostic? Problem = problem;

    public bool HadConflict;

    public bool IsChanged => changedLines > 0 || HadConflict;

    public string Describe(string folder)
    {
        var name = Paths.Relative(folder, Path);
        if (!IsChanged)
        {
            return Entries == 0 ? $"Nothing to record in {name}." : $"{name} is unchanged. It contains {Prose.Count(Entries, "finding")}.";
        }

        var conflict = HadConflict ? ", and its merge conflict is resolved" : "";
        return $"{name} now contains {Prose.Count(Entries, "finding")}{conflict}. No other file was changed. Commit it.";
    }
}
