#:property PublishAot=false
#:property ImplicitUsings=enable

// Packs the package, then shows a sample failing, being fixed and passing. It works on a copy, so the checkout stays as it is.
using System.Diagnostics;

var samples = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var scratch = Directory.CreateTempSubdirectory("finalnewline-demo-");
try
{
    var copy = scratch.CreateSubdirectory("samples");
    var project = copy.CreateSubdirectory("Checking").FullName;
    foreach (var file in Directory.GetFiles(samples).Concat(Directory.GetFiles(Path.Combine(samples, "Checking"))))
    {
        File.Copy(file, Path.Combine(copy.FullName, Path.GetRelativePath(samples, file)));
    }

    var greeter = Path.Combine(project, "Greeter.cs");
    File.WriteAllText(greeter, File.ReadAllText(greeter).Replace(";", ";  ").TrimEnd());

    var packageProject = Path.GetFullPath("../src/FinalNewline.Build", samples);
    var isAsExpected = Step("Pack", 0, packageProject, "pack", "-o", Path.Combine(scratch.FullName, "artifacts"))
        && Step("Greeter.cs has trailing spaces and no final newline, so the build fails", 1, project, "build")
        && Step("Fix it", 0, project, "build", "-p:FinalNewlineFix=true")
        && Step("Now the build passes", 0, project, "build");
    return isAsExpected ? 0 : 1;
}
finally
{
    scratch.Delete(recursive: true);
}

static bool Step(string title, int expectedExitCode, string folder, params string[] arguments)
{
    Console.WriteLine($"\n== {title}: dotnet {string.Join(' ', arguments)}");

    // A lingering build node would keep the task's DLL open, and on Windows the copy could not be deleted.
    var start = new ProcessStartInfo("dotnet", [.. arguments, "-tl:off", "-v:m", "-nodeReuse:false"]) { WorkingDirectory = folder };
    start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
    start.Environment.Remove("NUGET_PACKAGES");
    using var process = Process.Start(start)!;
    process.WaitForExit();
    return process.ExitCode == expectedExitCode;
}
