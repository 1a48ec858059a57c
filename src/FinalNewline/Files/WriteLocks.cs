namespace FinalNewline.Files;

/// <summary>
/// Keeps the runs that would write one file in line, so that the second finds it clean and writes nothing. The task, the library and
/// both tools share these locks. The system releases one when its process is killed, and none leaves a file behind.
/// No file's safety rests on them: where the system gives no lock, the work goes on without.
/// </summary>
internal abstract class WriteLocks(CancellationToken cancellation) : IDisposable
{
    public const int Slots = 16;

    protected const int PollMilliseconds = 5;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private bool _hasGivenUp;

    /// <summary>Named mutexes would do on Unix too, but there a native program's are local to its process.</summary>
    public static WriteLocks Create(CancellationToken cancellation) =>
        Paths.IsWindows ? new MutexLocks(cancellation) : new FolderLocks(cancellation);

    /// <summary>By the name alone, which is the same through any linked folder.</summary>
    public static int SlotOf(string path) => Path.GetFileName(path).ToUpperInvariant().Sum(c => c) % Slots;

    public IDisposable? Acquire(string path) => Acquire(Path.GetDirectoryName(path), SlotOf(path));

    /// <summary>Waits for the lock of the folder's files in that slot, and returns what releases it. Null if it cannot be had.</summary>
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
