using FinalNewline.Diagnostics;

namespace FinalNewline.Reporting;

/// <summary>Counts the files that a run has fixed, so that the user learns about them if the run is interrupted.</summary>
internal sealed class InterruptionNotice
{
    private int _fixedFileCount;

    /// <summary>Null if no file was fixed.</summary>
    public string? Message => _fixedFileCount == 0
        ? null
        : $"Interrupted after fixing {Prose.Count(_fixedFileCount, "file")}. Those fixes stay. Run the command again to fix the rest.";

    public void AddFixedFile() => Interlocked.Increment(ref _fixedFileCount);
}
