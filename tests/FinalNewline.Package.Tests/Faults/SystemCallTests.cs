namespace FinalNewline.Package.Tests.Faults;

/// <summary>
/// Runs a command once to list its system calls in the repository, and then once for each of them, with that one call failing.
/// Nothing is assumed about which failures the runtime reports.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class SystemCallTests
{
    private const string Faulty = "precious";
    private const string TemporaryExtension = ".finalnewline-tmp";
    private const int MostAttempts = 20;

    [TestMethod]
    [DataRow("fix")]
    [DataRow("fix --staged")]
    [DataRow("baseline")]
    [DataRow("init --add")]
    [DataRow("setup")]
    public void After_any_failed_call_each_file_has_its_old_or_new_bytes_and_the_result_is_true(string command)
    {
        Strace.Require();
        using var original = CreateRepository();
        var oldFiles = FilesOf(original, Faulty);
        var normal = Run(original, command, failingCall: null);
        normal.Ran.Passes();
        Assert.IsNotEmpty(normal.Files.Except(oldFiles), "The command must write something.");
        Assert.IsTrue(normal.Calls.Exists(call => call.Name == "fsync"), "The main thread must do the writing.");

        var problems =
            from call in SelectCalls(normal.Calls).AsParallel()
            let failed = RunUntilCallFails(original, command, call, normal.Calls.IndexOf(call))
            let problem = FindProblem(failed, normal, oldFiles)
            where problem is not null
            select $"{problem}, after this call failed: {call.Line}\n{failed.Ran.Output}{failed.Ran.Error}";

        Assert.AreEqual("", string.Join('\n', problems));
    }

    // There are about 1,000 calls, and only the native tool starts fast enough to fail them all. .ci/run tests it too.
    // With the portable tool, each kind of call on a temporary file fails once.
    private static IEnumerable<SystemCall> SelectCalls(List<SystemCall> calls) => Packages.NativeTool is not null
        ? calls
        : calls.Where(call => call.Line.Contains(TemporaryExtension, StringComparison.Ordinal)).DistinctBy(call => call.Name);

    private static string FindProblem(Outcome failed, Outcome normal, Dictionary<string, string> oldFiles)
    {
        var text = failed.Ran.Output + failed.Ran.Error;
        if (!failed.HasFailedCall)
        {
            return "No call in the repository has failed";
        }

        if (failed.Files.Except(oldFiles).Except(normal.Files).Any() || oldFiles.Keys.Except(failed.Files.Keys).Any())
        {
            return "A file has neither its old nor its new bytes";
        }

        if (failed.Ran.ExitCode == 0)
        {
            return normal.Files.Except(failed.Files).Any() ? "The exit code is 0, but a file was not written" : null;
        }

        if (failed.Ran.ExitCode > 2 || !text.Contains(" FNL9", StringComparison.Ordinal))
        {
            return "No message gives the cause";
        }

        var isAnyWritten = failed.Files.Except(oldFiles).Any();
        return !isAnyWritten && text.Contains("Fixed a.txt", StringComparison.Ordinal) ? "A fix is reported that was not made" : null;
    }

    private static Workspace CreateRepository()
    {
        // Each file adds calls to the sweep, and each of Git's sample hooks would be copied for every call.
        var workspace = new Workspace();
        workspace.Git("init", "--quiet", "--template=");
        RemoveBuildFiles(workspace);
        workspace.Project("App.csproj", items: "");
        workspace.Write("kept/.editorconfig", "[*]\ninsert_final_newline = unset\n");
        workspace.Stage("a.txt", Faulty);
        workspace.Stage("kept/b.txt", "exempted");
        return workspace;
    }

    private static string LinkPrograms(Sandbox folder, params string[] names)
    {
        var path = Environment.GetEnvironmentVariable("PATH").Split(':');
        foreach (var name in names)
        {
            File.CreateSymbolicLink(folder[name], path.Select(entry => Path.Combine(entry, name)).First(File.Exists));
        }

        return folder.Root;
    }

    private static void RemoveBuildFiles(Workspace workspace)
    {
        foreach (var name in (string[])["Directory.Build.props", "Directory.Build.targets", "nuget.config"])
        {
            File.Delete(workspace[name]);
        }
    }

    // strace counts all calls of one name, and the number of reads from Git's pipe varies with the machine's load.
    // So a call outside the repository may fail instead. The number of the intended call is then taken from a new run.
    private static Outcome RunUntilCallFails(Workspace original, string command, SystemCall call, int index)
    {
        var outcome = Run(original, command, call);
        for (var attempt = 1; attempt < MostAttempts && !outcome.HasFailedCall; attempt++)
        {
            var calls = Run(original, command, failingCall: null).Calls;
            outcome = Run(original, command, calls[index]);
        }

        return outcome;
    }

    private static Outcome Run(Workspace original, string command, SystemCall failingCall)
    {
        using var scratch = new Sandbox();
        using var copy = new Workspace(rules: null);
        RemoveBuildFiles(copy);
        foreach (var path in Directory.GetFiles(original.Root, "*", SearchOption.AllDirectories))
        {
            var name = Path.GetRelativePath(original.Root, path);
            copy.Write(name, original.Read(name));
        }

        Directory.CreateDirectory(copy[".git/refs"]);
        copy.Launcher = failingCall is null ? Strace.Logging(scratch["log"]) : Strace.FailingOnly(failingCall, "EIO", scratch["log"]);

        // With one processor there is no second thread that loads assemblies, so each run makes its calls in the same order.
        copy.Environment["DOTNET_PROCESSOR_COUNT"] = "1";
        copy.Environment["TMPDIR"] = Directory.CreateDirectory(copy[".git/tmp"]).FullName;
        copy.Environment["DOTNET_EnableDiagnostics"] = "0";

        // MSBuild would take a second for each call. Without dotnet on the PATH, setup writes the same files.
        copy.Environment["PATH"] = LinkPrograms(scratch, "git", "strace");
        var ran = copy.Tool(command.Split(' '));

        var calls = Strace.Read(scratch["log"]).FindAll(call => IsInFolder(call, copy.Root));
        var isIndexChanged = copy.Read(".git/index") != original.Read(".git/index");
        return new Outcome(ran, FilesOf(copy, isIndexChanged ? copy.Staged("a.txt") : Faulty), calls);
    }

    // The log shows the current folder in every call that could be relative to it.
    private static bool IsInFolder(SystemCall call, string folder) =>
        call.Name != "getcwd" && call.Line.Replace($"AT_FDCWD<{folder}>", "").Contains(folder, StringComparison.Ordinal);

    /// <summary>The content of each file in the work tree, and of the staged file that has a fault.</summary>
    private static Dictionary<string, string> FilesOf(Workspace workspace, string staged)
    {
        var files = workspace.Snapshot().Where(file => !file.Key.EndsWith(TemporaryExtension, StringComparison.Ordinal)).ToDictionary();
        files[":a.txt"] = staged;
        return files;
    }

    private sealed record Outcome(Ran Ran, Dictionary<string, string> Files, List<SystemCall> Calls)
    {
        public bool HasFailedCall => Calls.Exists(call => call.Line.Contains("(INJECTED)", StringComparison.Ordinal));
    }
}
