using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace FinalNewline.Git;

/// <summary>One running <c>git</c>.</summary>
internal sealed class GitProcess : IDisposable
{
    private const int TimeoutSeconds = 60;

    private readonly Process _process;
    private readonly string _command;
    private readonly GitOutput _output;
    private readonly Thread _errorReader;

    public GitProcess(Process process, string command)
    {
        _process = process;
        _command = command;
        _output = new GitOutput(process.StandardOutput.BaseStream);
        _errorReader = InBackground(() => Errors = process.StandardError.ReadToEnd());
    }

    /// <summary>Its standard error, once it has finished.</summary>
    public string Errors { get; private set; } = "";

    /// <summary>Sends all its input, reads all its output and waits for its end.</summary>
    /// <exception cref="GitFailure">
    /// It failed. Exit code 1 without a word is a success only for a command that says "none" that way.
    /// </exception>
    public void Finish(IReadOnlyList<string> input, Action<GitOutput> read, CancellationToken cancellation, bool allowExitCode1 = false)
    {
        Send(input, isLast: true);
        RunWithTimeout(Talk, cancellation);

        bool Talk()
        {
            read(_output);
            WaitForExit();
            return _process.ExitCode == 0 || (allowExitCode1 && _process.ExitCode == 1 && FirstError() is null);
        }
    }

    /// <summary>Sends some input and reads its answer. The process lives on.</summary>
    /// <exception cref="GitFailure">The output ended too early. <paramref name="read"/> returns false then.</exception>
    public void Ask(IReadOnlyList<string> input, Func<GitOutput, bool> read, CancellationToken cancellation)
    {
        Send(input, isLast: false);
        RunWithTimeout(() => read(_output), cancellation);
    }

    // The end of its input also ends the real git.exe, which the one on Windows' PATH only launches.
    public void Dispose()
    {
        Quietly(_process.StandardInput.BaseStream.Dispose);
        Quietly(_process.Kill);
        _process.Dispose();
    }

    private static Thread InBackground(Action action)
    {
        var thread = new Thread(() => Quietly(action)) { IsBackground = true };
        thread.Start();
        return thread;
    }

    // Git may have exited already. Its exit code gives the reason.
    private static void Quietly(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or InvalidOperationException or Win32Exception)
        {
        }
    }

    // On a thread of its own, because Git answers while it reads, and either pipe may fill.
    private void Send(IReadOnlyList<string> input, bool isLast)
    {
        var stream = _process.StandardInput.BaseStream;
        if (input.Count == 0)
        {
            Quietly(stream.Dispose);
            return;
        }

        InBackground(() =>
        {
            var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            using var writer = new StreamWriter(stream, utf8, 16 << 10, leaveOpen: !isLast);
            foreach (var piece in input)
            {
                writer.Write(piece);
            }
        });
    }

    private void RunWithTimeout(Func<bool> talk, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var stopper = deadline.Token.Register(() => Quietly(_process.Kill));
        deadline.CancelAfter(TimeoutSeconds * 1000);
        var isAnswered = false;
        Quietly(() => isAnswered = talk());
        cancellation.ThrowIfCancellationRequested();
        if (deadline.IsCancellationRequested)
        {
            throw new GitFailure(GitFailureKind.TimedOut, $"git {_command} did not answer within {TimeoutSeconds} seconds");
        }

        if (!isAnswered)
        {
            WaitForExit();
            var reason = FirstError() ?? $"git {_command} ended with exit code {_process.ExitCode}";
            var isNoRepository = reason.StartsWith("not a git repository", StringComparison.Ordinal);
            throw new GitFailure(isNoRepository ? GitFailureKind.NoRepository : GitFailureKind.Refused, reason);
        }
    }

    // A daemon that Git has started may hold standard error open for ever.
    private void WaitForExit()
    {
        _process.WaitForExit();
        _errorReader.Join(1000);
    }

    private string? FirstError()
    {
        const string Fatal = "fatal: ";
        var lines = Errors.Split('\r', '\n').Where(line => line.Trim().Length > 0).ToList();
        var fatal = lines.Find(line => line.StartsWith(Fatal, StringComparison.Ordinal))?.Substring(Fatal.Length);
        var first = fatal ?? lines.Find(line => !line.StartsWith("warning: ", StringComparison.Ordinal));
        return first?.TrimEnd('.');
    }
}
