using Microsoft.Build.Locator;

namespace FinalNewline.Package.Tests.Support;

/// <summary>Packs the repository and installs the tool, once for all tests, outside the checkout.</summary>
[TestClass]
public static class Packages
{
    /// <summary>A version that no package cache can already hold.</summary>
    public const string Version = "0.0.0-tests";

    private static Sandbox _home;

    public static string Feed => _home["feed"];

    public static string Cache => _home["packages"];

    /// <summary>The user's own cache, as a fallback that spares downloads. Nothing is written to it.</summary>
    public static string UserCache { get; private set; }

    /// <summary>With this variable, the tests run the native tool instead of the portable one.</summary>
    public static string NativeTool => Environment.GetEnvironmentVariable("FINALNEWLINE_NATIVE_TOOL");

    public static string Tool => NativeTool ?? _home[OperatingSystem.IsWindows() ? "tool/finalnewline.exe" : "tool/finalnewline"];

    public static string BuildPackage => Path.Combine(Feed, $"FinalNewline.Build.{Version}.nupkg");

    [AssemblyInitialize]
    public static void Pack(TestContext _)
    {
        _home = new Sandbox();
        UserCache = Shell.Run(_home.Root, ["dotnet", "nuget", "locals", "global-packages", "--list"]).Passes().Lines[^1].Split(": ", 2)[1];
        Shell.Run(
            Repository.Root,
            ["dotnet", "pack", "-c", "Release", "-o", Feed, "--artifacts-path", _home["artifacts"], $"-p:Version={Version}"]).Passes();
        Shell.Run(
            _home.Root,
            ["dotnet", "tool", "install", "FinalNewline.Tool", "--version", Version, "--source", Feed, "--tool-path", _home["tool"]],
            new() { ["NUGET_PACKAGES"] = Cache }).Passes();
        MSBuildLocator.RegisterDefaults();
    }

    [AssemblyCleanup]
    public static void Remove() => _home.Dispose();
}
