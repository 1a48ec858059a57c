using System.Runtime.ExceptionServices;
using FinalNewline.Results;

namespace FinalNewline.Running;

/// <summary>
/// Shares a stage's files among a few threads. In a new process, this starts in about 1 ms, and Parallel.For in about 24 ms.
/// </summary>
internal sealed class Workers
{
    // Each thread may contain a file of the largest size.
    private const int MostThreads = 8;
    private const int FilesPerThread = 16;

    private readonly FileResult[] _results;
    private readonly RunOptions _options;
    private readonly RunHost _host;
    private readonly Func<FileChecker, int, FileResult> _work;
    private int _taken;
    private ExceptionDispatchInfo? _failure;

    private Workers(int count, RunOptions options, RunHost host, Func<FileChecker, int, FileResult> work)
    {
        _results = new FileResult[count];
        _options = options;
        _host = host;
        _work = work;
    }

    /// <summary>Calls <paramref name="work"/> for each index, with its thread's checker, and returns the results in order.</summary>
    public static FileResult[] Map(
        int count, RunOptions options, RunHost host, Func<FileChecker, int, FileResult> work, bool waitsForDisk = false)
    {
        // Work that waits for the disk gets more threads than there are cores: the file system then flushes several files at once.
        var threads = waitsForDisk ? MostThreads : Math.Min(Environment.ProcessorCount, MostThreads);
        var workers = new Workers(count, options, host, work);
        var helpers = new Thread[Math.Min(threads - 1, count / FilesPerThread)];
        for (var i = 0; i < helpers.Length; i++)
        {
            helpers[i] = new Thread(workers.Work) { IsBackground = true };
            helpers[i].Start();
        }

        workers.Work();
        foreach (var helper in helpers)
        {
            helper.Join();
        }

        workers._failure?.Throw();
        return workers._results;
    }

    private void Work()
    {
        try
        {
            var checker = new FileChecker(_options, _host);
            while (_failure is null)
            {
                var index = Interlocked.Increment(ref _taken) - 1;
                if (index >= _results.Length)
                {
                    return;
                }

                _host.Cancellation.ThrowIfCancellationRequested();
                _results[index] = _work(checker, index);
                _host.OnProgress?.Invoke(index + 1, _results.Length);
            }
        }
        catch (Exception error)
        {
            // Unhandled on a helper thread, it would end the host's process.
            _failure = ExceptionDispatchInfo.Capture(error);
        }
    }
}
