namespace FinalNewline.Files;

/// <summary>
/// Keeps the threads and processes that would fix one file in line, so that the second finds it clean and writes nothing.
/// No file's safety rests on this: where the system gives no named mutex, the work goes on without.
/// </summary>
internal sealed class WriteLocks(CancellationToken cancellation) : IDisposable
{
    public const int Count = 16;

    private const int PollMilliseconds = 100;
    private const int PollsBeforeGivingUp = 300;

    private readonly Mutex?[] _mutexes = new Mutex?[Count];
    private bool _isUnavailable;

    /// <summary>By the name alone, which is the same through any linked folder.</summary>
    public static int SlotOf(string path) => Path.GetFileName(path).ToUpperInvariant().Sum(c => c) % Count;

    public T Hold<T>(int slot, Func<T> work)
    {
        var mutex = Open(slot);
        var isHeld = mutex is not null && Wait(mutex);
        try
        {
            return work();
        }
        finally
        {
            if (isHeld)
            {
                mutex!.ReleaseMutex();
            }
        }
    }

    public void Dispose()
    {
        foreach (var mutex in _mutexes)
        {
            mutex?.Dispose();
        }
    }

    private Mutex? Open(int slot)
    {
        lock (_mutexes)
        {
            try
            {
                return _isUnavailable ? null : _mutexes[slot] ??= new Mutex(false, $"Global\\FinalNewline.Write.{slot}");
            }
            catch (Exception error)
                when (FileErrors.IsAccessFailure(error) || error is WaitHandleCannotBeOpenedException or PlatformNotSupportedException)
            {
                _isUnavailable = true;
                return null;
            }
        }
    }

    private bool Wait(Mutex mutex)
    {
        try
        {
            for (var poll = 0; poll < PollsBeforeGivingUp && !_isUnavailable; poll++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (mutex.WaitOne(PollMilliseconds))
                {
                    return true;
                }
            }

            // The holder is suspended, in a debugger for example.
            _isUnavailable = true;
            return false;
        }
        catch (AbandonedMutexException)
        {
            return true;
        }
    }
}
