namespace FinalNewline.Benchmarks;

/// <summary>The repository's packages in a scratch folder, so that they are measured as a user would get them.</summary>
internal sealed class Packed(string scratch, string name)
{
    public string Name => name;

    public string Version => "0.0.0-at-" + name;

    public string Feed => In("feed");

    /// <summary>The work tree's native tool. It is built on first use, which needs a C compiler.</summary>
    private string NativeTool => field ??= PublishNative();

    /// <summary>Packs the work tree, or a commit.</summary>
    public static Packed Pack(string scratch, string commit = null)
    {
        var packed = new Packed(Directory.CreateDirectory(Path.Combine(scratch, commit ?? "now")).FullName, commit ?? "now");
        var source = (string)AppContext.GetData("FinalNewline.Repository");
        if (commit is not null)
        {
            new Command(source, ["git", "clone", "-q", "--no-checkout", ".", packed.In("source")]).Run();
            source = packed.In("source");
            new Command(source, ["git", "checkout", "-q", commit]).Run();
        }

        string[] pack = ["pack", "-c", "Release", "-o", packed.Feed, "--artifacts-path", packed.In("artifacts")];
        new Command(source, ["dotnet", .. pack, $"-p:Version={packed.Version}"]).Run();
        string[] install = ["tool", "install", "FinalNewline.Tool", "--version", packed.Version, "--source", packed.Feed];
        var command = new Command(scratch, ["dotnet", .. install, "--tool-path", packed.In("tool")]);
        command.Variables["NUGET_PACKAGES"] = packed.In("packages");
        command.Run();
        return packed;
    }

    public static void Print(string work, double seconds, string remark = "") =>
        Console.WriteLine($"{work,-58}{seconds,8:0.000} s  {remark}".TrimEnd());

    public string In(string name) => Path.Combine(scratch, name);

    public Command Native(string folder, params string[] arguments) => new(folder, [NativeTool, .. arguments], 1);

    private string PublishNative()
    {
        string[] publish =
            ["publish", "src/FinalNewline.Tool", "-c", "Release", "--use-current-runtime", "-p:Native=true", "-o", In("native")];
        new Command(
            (string)AppContext.GetData("FinalNewline.Repository"),
            ["dotnet", .. publish, "--artifacts-path", In("native-artifacts")]).Run();
        return In(Path.Combine("native", "finalnewline"));
    }

    public Command Tool(string folder, params string[] arguments) =>
        new(folder, [In(Path.Combine("tool", "finalnewline")), .. arguments], 1);
}
