using System.Reflection;
using System.Text.RegularExpressions;

namespace FinalNewline.Diagnostics;

/// <summary>Links a code to its section of docs/rules.md, in the repository that this assembly was built from.</summary>
internal static class HelpLinks
{
    private static readonly Assembly Engine = typeof(HelpLinks).Assembly;

    private static readonly string? RulesPage = RulesPageOf(
        Engine.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(data => data.Key == "RepositoryUrl")?.Value,
        Engine.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "");

    /// <summary>Returns null for a team's own code, and if the repository is not known.</summary>
    public static string? Of(string code) =>
        RulesPage is not null && CodeTable.Of(code).Title.Length > 0 ? $"{RulesPage}#{code.ToLowerInvariant()}" : null;

    /// <summary>The SDK appends the commit to the version, after a plus sign.</summary>
    public static string? RulesPageOf(string? repositoryUrl, string version)
    {
        if (repositoryUrl is null || !Uri.TryCreate(repositoryUrl, UriKind.Absolute, out var url) || url.Scheme != Uri.UriSchemeHttps)
        {
            return null;
        }

        // GitHub and GitLab show a file under "blob". Azure Repos and Bitbucket do not.
        if (url.AbsolutePath.Contains("/_git/") || url.Host.Contains("bitbucket"))
        {
            return null;
        }

        // This leaves out a user name and a token.
        var repository = url.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
        var commit = Regex.Match(version, @"[+.]([0-9a-f]{40,})$") is { Success: true } match ? match.Groups[1].Value : "HEAD";
        return $"{Regex.Replace(repository, @"\.git$", "")}/blob/{commit}/docs/rules.md";
    }
}
