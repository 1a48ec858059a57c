using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>Starts <c>git</c> in a folder, with no shell. Every method throws <see cref="GitFailure"/> where Git gives no answer.</summary>
internal sealed class GitProgram(string folder, string? indexFile = null)
{
    public readonly string Folder = folder;

    /// <summary>Settings for a command on a temporary index, so that it leaves nothing behind in the repository.</summary>
    public static readonly string[] PlainIndex = ["-c", "core.splitIndex=false", "-c", "core.sparseCheckout=false", "-c",
        "core.fsmonitor="];

    // A hook sets the first five, relative to a folder that is not ours. The others change how paths are read.
    private static readonly string[] ForeignVariables =
    [
        "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX", "GIT_COMMON_DIR",
        "GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS",
    ];

    /// <summary>
    /// Only on the PATH: Process.Start would also take a file named git from the current folder, which may be anyone's checkout.
    /// </summary>
    public static string? Find()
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

    /// <summary>
    /// Runs a command, and returns the fields of its output. They end in NUL if <c>-z</c> is among the arguments, and else are lines.
    /// </summary>
    public List<string> Run(string[] arguments, string input = "", CancellationToken cancellation = default)
    {
        var fields = new List<string>();
        using var process = Start(arguments);
        var terminator = Array.IndexOf(arguments, "-z") >= 0 ? '\0' : '\n';
        process.Finish(input.Length == 0 ? [] : [input], output => output.ReadFields(terminator, fields.Add), cancellation);
        return fields;
    }

    public GitProgram WithIndex(string otherIndexFile) => new(Folder, otherIndexFile);

    public GitProcess Start(string[] arguments, bool flushesEachAnswer = false)
    {
        var start = new ProcessStartInfo(Find() ?? throw new GitFailure(GitFailureKind.Absent, "git is not on the PATH"))
        {
            Arguments = string.Join(" ", Array.ConvertAll(arguments, Quote)),
            WorkingDirectory = Folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,
        };
        var variables = VariablesOf(start);
        foreach (var variable in ForeignVariables)
        {
            variables.Remove(variable);
        }

        if (indexFile is not null)
        {
            variables["GIT_INDEX_FILE"] = indexFile;
        }

        // In English, because some of its warnings are read. We want neither a refreshed index nor the content of large files.
        variables["LANGUAGE"] = "en";
        variables["GIT_OPTIONAL_LOCKS"] = "0";
        variables["GIT_LFS_SKIP_SMUDGE"] = "1";
        variables["GIT_FLUSH"] = flushesEachAnswer ? "1" : "0";
        try
        {
            return new GitProcess(Process.Start(start), Array.Find(arguments, word => word[0] != '-' && !word.Contains("=")));
        }
        catch (Win32Exception error)
        {
            var cause = new Win32Exception(error.NativeErrorCode).Message;
            throw new GitFailure(GitFailureKind.Refused, $"{start.FileName} does not start ({cause})");
        }
    }

    // .NET Framework throws at the second of two names that differ only in case, such as Path and PATH, and keeps what it has
    // copied until then.
    private static IDictionary<string, string> VariablesOf(ProcessStartInfo start)
    {
        try
        {
            return start.Environment;
        }
        catch (ArgumentException)
        {
            foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
            {
                start.Environment[(string)variable.Key] = (string)variable.Value;
            }

            return start.Environment;
        }
    }

    // By the rules of Windows, which .NET follows everywhere: backslashes are doubled only before a quote.
    private static string Quote(string argument)
    {
        var quoted = new StringBuilder("\"");
        var backslashes = 0;
        foreach (var c in argument)
        {
            quoted.Append('\\', c == '"' ? backslashes + 1 : 0).Append(c);
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }

        return quoted.Append('\\', backslashes).Append('"').ToString();
    }
}
