namespace FinalNewline.Benchmarks;

/// <summary>Packs the repository into a scratch folder, so that the packages are measured as a user would get them.</summary>
internal sealed class Packed
{
    public const string Version = "0.0.0-benchmarks";

    private readonly string _scratch;

    public Packed(string scratch)
    {
        _scratch = scratch;
        var repository = (string)AppContext.GetData("FinalNewline.Repository");
        new Command(repository, ["dotnet", "pack", "-c", "Release", "-o", Feed, "--artifacts-path", In("artifacts"), $"-p:Version={Version}"]).Run();
        Environment.SetEnvironmentVariable("NUGET_PACKAGES", In("packages"));
        new Command(scratch, ["dotnet", "tool", "install", "FinalNewline.Tool", "--version", Version, "--source", Feed, "--tool-path", In("tool")]).Run();
    }

    public string Feed => In("feed");

    public static void Print(string work, double seconds, string remark = "") => Console.WriteLine($"{work,-58}{seconds,8:0.000} s  {remark}".TrimEnd());

    public string In(string name) => Path.Combine(_scratch, name);

    public Command Tool(string folder, params string[] arguments) => new(folder, [In(Path.Combine("tool", "finalnewline")), .. arguments], 1);
}
