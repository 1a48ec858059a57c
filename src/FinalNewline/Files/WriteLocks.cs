namespace FinalNewline.Files;

/// <summary>
/// Makes the runs that would write the same file wait for each other, so that the second finds it clean and writes nothing.
/// The task, the library and both tools share these locks.
/// The system releases a lock when its process is killed, and no lock leaves a file behind.
/// The safety of a file does not depend on them, so the work continues if no lock is available.
/// </summary>
internal abstract class WriteLocks(CancellationToken cancellation) : IDisposable
{
    public const int Slots = 16;

    protected const int PollMilliseconds = 5;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private bool _hasGivenUp;

    /// <summary>Named mutexes would work on Unix too, but there those of a native program are local to its process.</summary>
    public static WriteLocks Create(CancellationToken cancellation) =>
        Paths.IsWindows ? new MutexLocks(cancellation) : new FolderLocks(cancellation);

    /// <summary>The slot depends only on the file's name, which is the same through any linked folder.</summary>
    public static int SlotOf(string path) => Path.GetFileName(path).ToUpperInvariant().Sum(c => c) % Slots;

    public IDisposable? Acquire(string path) => Acquire(Paths.FolderOf(path), SlotOf(path));

    /// <summary>Waits for the lock of the folder's files in that slot. Dispose the result to release it. Returns null on failure.</summary>
    public abstract IDisposable? Acquire(string folder, int slot);

    public virtual void Dispose()
    {
    }

    /// <summary>Calls <paramref name="tryAcquire"/>, which waits a moment itself, until it succeeds.</summary>
    protected bool Wait(Func<bool> tryAcquire)
    {
        var deadline = DateTime.UtcNow + LongestWait;
        while (!tryAcquire())
        {
            cancellation.ThrowIfCancellationRequested();
            if (_hasGivenUp || DateTime.UtcNow > deadline)
            {
                // The holder is suspended, in a debugger for example.
                _hasGivenUp = true;
                return false;
            }
        }

        return true;
    }

    protected sealed class Release(Action action) : IDisposable
    {
        public void Dispose() => action();
    }
}
