namespace FinalNewline.Git;

/// <summary>
/// A Git command that answers each name on its input.
/// In a build, the process is kept alive for the next batch, which saves several processes for each project.
/// The tool has only one batch, and took 14% longer on efcore when Git flushed each answer.
/// </summary>
internal sealed class GitBatchProcess(GitProgram git, string[] arguments, bool keepAlive) : IDisposable
{
    // .NET Framework may put a byte order mark before a process's input. So the first name is a placeholder whose answer is ignored.
    private const string PlaceholderName = "spare";

    private GitProcess? _process;

    /// <summary>Starts the process ahead of its batch, so that it loads while another is being read.</summary>
    public void Prepare() => _process ??= git.Start(arguments, flushesEachAnswer: keepAlive);

    /// <summary><paramref name="readOne"/> is called for the placeholder too, and returns false at the end of the output.</summary>
    public void Ask(List<string> names, Func<GitOutput, bool> readOne, CancellationToken cancellation, bool allowExitCode1 = false)
    {
        if (names.Count == 0)
        {
            return;
        }

        var terminator = Array.IndexOf(arguments, "-z") >= 0 ? "\0" : "\n";
        var input = new List<string>((2 * names.Count) + 2) { PlaceholderName, terminator };
        foreach (var name in names)
        {
            input.Add(name);
            input.Add(terminator);
        }

        Prepare();
        if (keepAlive)
        {
            _process!.Ask(input, output => readOne(output) && names.TrueForAll(_ => readOne(output)), cancellation);
            return;
        }

        _process!.Finish(input, ReadAll, cancellation, allowExitCode1);
        Dispose();

        void ReadAll(GitOutput output)
        {
            while (readOne(output))
            {
            }
        }
    }

    public void Dispose()
    {
        _process?.Dispose();
        _process = null;
    }
}
