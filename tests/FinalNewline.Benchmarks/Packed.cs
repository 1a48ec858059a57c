namespace FinalNewline.Benchmarks;

/// <summary>The repository's packages in a scratch folder, so that they are measured as a user would get them.</summary>
internal sealed class Packed(string scratch, string name)
{
    public string Name => name;

    public string Version => "0.0.0-at-" + name;

    public string Feed => In("feed");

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

    public Command Tool(string folder, params string[] arguments) => new(folder, [In(Path.Combine("tool", "finalnewline")), .. arguments], 1);
}
