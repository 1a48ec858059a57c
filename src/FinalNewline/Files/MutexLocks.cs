namespace FinalNewline.Files;

/// <summary>The locks on Windows: one named mutex for each slot, whatever the folder.</summary>
internal sealed class MutexLocks(Action<string>? onWait, CancellationToken cancellation) : WriteLocks(onWait, cancellation)
{
    private readonly Mutex?[] _mutexes = new Mutex?[Slots];

    public override IDisposable? Acquire(string folder, int slot) =>
        Open(slot) is { } mutex && Wait(folder, () => TryAcquire(mutex)) ? new Release(mutex.ReleaseMutex) : null;

    public override void Dispose()
    {
        foreach (var mutex in _mutexes)
        {
            mutex?.Dispose();
        }

        base.Dispose();
    }

    private static bool TryAcquire(Mutex mutex)
    {
        try
        {
            return mutex.WaitOne(PollMilliseconds);
        }
        catch (AbandonedMutexException)
        {
            // Its holder was killed, and we have it now.
            return true;
        }
    }

    private Mutex? Open(int slot)
    {
        lock (_mutexes)
        {
            try
            {
                return _mutexes[slot] ??= new Mutex(false, $"Global\\FinalNewline.Write.{slot}");
            }
            catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is WaitHandleCannotBeOpenedException)
            {
                return null;
            }
        }
    }
}
