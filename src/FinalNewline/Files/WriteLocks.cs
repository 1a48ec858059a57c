using System.Diagnostics;

namespace FinalNewline.Files;

/// <summary>
/// Makes the runs that would write the same file wait for each other, so that the second finds it clean and writes nothing.
/// The task, the library and both tools share these locks.
/// The system releases a lock when its process is killed, and no lock leaves a file behind.
/// The safety of a file does not depend on them, so the work continues if no lock is available.
/// </summary>
internal abstract class WriteLocks(Action<string>? onWait, CancellationToken cancellation) : IDisposable
{
    public const int Slots = 16;

    protected const int PollMilliseconds = 5;

    private const int LongestWaitSeconds = 30;

    // Two runs often wait for each other for a moment, which is not worth a message.
    private static readonly TimeSpan SilentWait = TimeSpan.FromSeconds(1);
    private bool _hasGivenUp;
    private int _hasReportedWait;

    /// <summary>Named mutexes would work on Unix too, but there those of a native program are local to its process.</summary>
    public static WriteLocks Create(Action<string>? onWait, CancellationToken cancellation) =>
        Paths.IsWindows ? new MutexLocks(onWait, cancellation) : new FolderLocks(onWait, cancellation);

    /// <summary>The slot depends only on the file's name, which is the same through any linked folder.</summary>
    public static int SlotOf(string path) => Path.GetFileName(path).ToUpperInvariant().Sum(c => c) % Slots;

    public IDisposable? Acquire(string path) => Acquire(Paths.FolderOf(path), SlotOf(path));

    /// <summary>Waits for the lock of the folder's files in that slot. Dispose the result to release it. Returns null on failure.</summary>
    public abstract IDisposable? Acquire(string folder, int slot);

    public virtual void Dispose()
    {
    }

    /// <summary>Calls <paramref name="tryAcquire"/>, which waits a moment itself, until it succeeds.</summary>
    protected bool Wait(string folder, Func<bool> tryAcquire)
    {
        var clock = Stopwatch.StartNew();
        while (!tryAcquire())
        {
            cancellation.ThrowIfCancellationRequested();
            if (_hasGivenUp || clock.Elapsed.TotalSeconds > LongestWaitSeconds)
            {
                // The holder is suspended, in a debugger for example.
                _hasGivenUp = true;
                return false;
            }

            if (clock.Elapsed > SilentWait)
            {
                ReportFirstWait(folder);
            }
        }

        return true;
    }

    private void ReportFirstWait(string folder)
    {
        if (Interlocked.Exchange(ref _hasReportedWait, 1) == 0)
        {
            onWait?.Invoke($"Waiting up to {LongestWaitSeconds} seconds for another program to release its lock on {folder}.");
        }
    }

    protected sealed class Release(Action action) : IDisposable
    {
        public void Dispose() => action();
    }
}
