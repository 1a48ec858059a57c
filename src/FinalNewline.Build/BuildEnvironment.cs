namespace FinalNewline.Build;

/// <summary>What the process shows about the build that MSBuild does not pass to a task. It affects only the advice.</summary>
internal static class BuildEnvironment
{
    /// <summary>Microsoft's container images set this variable.</summary>
    public static bool IsInContainer => Environment.GetEnvironmentVariable("DOTNET_RUNNING_IN_CONTAINER") is "true" or "1";

    /// <summary>A worker node is not given the user's command line.</summary>
    public static bool HasUsersCommandLine =>
        !Array.Exists(Environment.GetCommandLineArgs(), word => word.IndexOf("nodemode:", StringComparison.OrdinalIgnoreCase) >= 0);

    /// <summary>The solution filter on the command line, if there is one. MSBuild tells a project only about the whole solution.</summary>
    public static string? SolutionFilter => Array.Find(
        Environment.GetCommandLineArgs(),
        word => word.EndsWith(".slnf", StringComparison.OrdinalIgnoreCase) && !word.StartsWith("-", StringComparison.Ordinal));

    /// <summary>Differs whenever one of the other properties does.</summary>
    public static string Key => $"{IsInContainer}|{HasUsersCommandLine}|{SolutionFilter}";
}
