using System.ComponentModel;
using System.Diagnostics;

namespace FinalNewline.Benchmarks;

/// <summary>
/// A whole process to time. <paramref name="HighestExitCode"/> is the last that means "it ran", with or without findings.
/// </summary>
internal sealed record Command(string Folder, string[] Words, int HighestExitCode = 0)
{
    public Dictionary<string, string> Variables { get; } = [];

    public string LastOutput { get; private set; }

    /// <summary>
    /// Runs the commands in turn, after a round to warm up, so that a change in the machine's speed meets them all alike.
    /// </summary>
    public static List<double[]> Rounds(int count, params Command[] commands) => Enumerable.Range(0, count + 1).Select(round =>
    {
        var times = new double[commands.Length];
        for (var turn = 0; turn < commands.Length; turn++)
        {
            var index = (round + turn) % commands.Length;
            times[index] = commands[index].Run();
        }

        return times;
    }).ToList()[1..];

    public static double[] MedianSeconds(int rounds, params Command[] commands)
    {
        var times = Rounds(rounds, commands);
        return [.. commands.Select((_, index) => Median(times.Select(round => round[index])))];
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    public static bool IsInstalled(string program)
    {
        try
        {
            new Command(".", [program, "--version"]).Run();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    public double Run(Action<Process> whileRunning = null)
    {
        var start = new ProcessStartInfo(Words[0], Words[1..])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        whileRunning?.Invoke(process);
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        LastOutput = output.Result + error.Result;
        return process.ExitCode <= HighestExitCode ? seconds : throw new InvalidOperationException(
            $"{string.Join(' ', Words)} failed:\n{LastOutput}");
    }

    /// <summary>The system's high-water mark, as last seen before the process ended.</summary>
    public double PeakMegabytes()
    {
        long peak = 0;
        Run(process =>
        {
            try
            {
                for (; !process.WaitForExit(1); process.Refresh())
                {
                    peak = Math.Max(peak, process.PeakWorkingSet64);
                }
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        });
        return peak / 1e6;
    }
}
