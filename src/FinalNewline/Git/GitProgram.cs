using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>Runs <c>git</c> in a folder, with no shell. Without Git, or where it refuses, the answer is false.</summary>
internal sealed class GitProgram(string folder, CancellationToken cancellation)
{
    private const int TimeoutMilliseconds = 60_000;

    // A hook sets the first four, relative to a folder that is not ours. The others change how paths are read.
    private static readonly string[] ForeignVariables =
        ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX", "GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_ICASE_PATHSPECS"];

    private readonly string? _program = FindProgram();

    /// <summary>Runs a command with <c>-z</c> among its arguments, and hands over the fields of its output as they come.</summary>
    public bool ReadFields(string arguments, Action<string> take, IEnumerable<string>? paths = null) =>
        Run(arguments, paths is null ? null : string.Join("\0", paths) + "\0", stream =>
        {
            var buffer = new byte[16 << 10];
            for (int length = 0, count; (count = stream.Read(buffer, length, buffer.Length - length)) > 0;)
            {
                length += count;
                var start = 0;
                for (int end; (end = Array.IndexOf(buffer, (byte)0, start, length - start)) >= 0; start = end + 1)
                {
                    take(Encoding.UTF8.GetString(buffer, start, end - start));
                }

                length -= start;
                Array.Copy(buffer, start, buffer, 0, length);
                Array.Resize(ref buffer, length == buffer.Length ? 2 * length : buffer.Length);
            }
        });

    /// <summary>Exit code 1 counts as success: it is how check-ignore and config say "none".</summary>
    public bool Run(string arguments, string? input, Action<Stream> read)
    {
        if (_program is null)
        {
            return false;
        }

        var start = new ProcessStartInfo(_program, arguments)
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var variable in ForeignVariables)
        {
            start.Environment.Remove(variable);
        }

        start.Environment["GIT_FLUSH"] = "0";
        try
        {
            using var process = Process.Start(start);
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            using var stopper = deadline.Token.Register(() => Quietly(process.Kill));
            deadline.CancelAfter(TimeoutMilliseconds);
            InBackground(() => process.StandardError.BaseStream.CopyTo(Stream.Null));
            InBackground(() => Send(process, input ?? ""));
            read(process.StandardOutput.BaseStream);
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return process.ExitCode is 0 or 1 && !deadline.IsCancellationRequested;
        }
        catch (Exception error) when (error is Win32Exception or IOException)
        {
            return false;
        }
    }

    // Only on the PATH: Process.Start would also take a file named git from the current folder, which may be anyone's checkout.
    private static string? FindProgram()
    {
        foreach (var entry in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
        {
            var program = Paths.WithSeparator(entry.Trim('"')) + (Paths.IsWindows ? "git.exe" : "git");
            if (entry.Length > 0 && File.Exists(program) && Path.IsPathRooted(program))
            {
                return program;
            }
        }

        return null;
    }

    private static void Send(Process process, string input)
    {
        using var stream = process.StandardInput.BaseStream;
        var bytes = Encoding.UTF8.GetBytes(input);
        stream.Write(bytes, 0, bytes.Length);
    }

    private static void InBackground(Action action) => new Thread(() => Quietly(action)) { IsBackground = true }.Start();

    // Git may have left already; its exit code tells why.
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
}
