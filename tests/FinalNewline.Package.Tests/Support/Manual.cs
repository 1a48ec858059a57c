namespace FinalNewline.Package.Tests.Support;

/// <summary>Takes recipes from the docs, so that the tests run what users will copy.</summary>
internal static class Manual
{
    /// <summary>The first block of code after some words, for a tool that is on the PATH.</summary>
    public static string Recipe(string page, string words)
    {
        var lines = File.ReadLines(Path.Combine(Repository.Root, page))
            .SkipWhile(line => !line.Contains(words, StringComparison.Ordinal))
            .SkipWhile(line => !IsFence(line))
            .Skip(1)
            .TakeWhile(line => !IsFence(line))
            .ToList();
        Assert.IsNotEmpty(lines, $"{page} has no recipe after '{words}'.");
        return string.Join('\n', lines).Replace("dotnet finalnewline", "finalnewline") + "\n";
    }

    private static bool IsFence(string line) => line.StartsWith("```", StringComparison.Ordinal);
}
