using System.Runtime.ExceptionServices;

namespace FinalNewline.Checking;

/// <summary>Shares jobs among a few threads, the caller's included. Parallel.For would cost a small project more to load than it saves.</summary>
internal sealed class Workers(RunOptions options, Record? record, List<FileJob> jobs, Action<FileWorker, FileJob> work)
{
    // Each thread may hold a file of the largest size.
    private const int MostThreads = 8;
    private const int JobsPerThread = 16;

    private int _taken;
    private ExceptionDispatchInfo? _failure;

    /// <summary>Work that waits for the disk gets more threads than there are cores: the file system then flushes several files at once.</summary>
    public void Run(bool waitsForDisk = false)
    {
        var threads = waitsForDisk ? MostThreads : Math.Min(Environment.ProcessorCount, MostThreads);
        var helpers = new Thread[Math.Min(threads - 1, jobs.Count / JobsPerThread)];
        for (var i = 0; i < helpers.Length; i++)
        {
            helpers[i] = new Thread(Work) { IsBackground = true };
            helpers[i].Start();
        }

        Work();
        foreach (var helper in helpers)
        {
            helper.Join();
        }

        _failure?.Throw();
    }

    private void Work()
    {
        try
        {
            var worker = new FileWorker(options, record);
            for (int index; _failure is null && (index = Interlocked.Increment(ref _taken) - 1) < jobs.Count;)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                work(worker, jobs[index]);
                options.Progress?.Invoke(index + 1, jobs.Count);
            }
        }
        catch (Exception error)
        {
            // Unhandled on a helper thread, it would end the host's process.
            _failure = ExceptionDispatchInfo.Capture(error);
        }
    }
}
