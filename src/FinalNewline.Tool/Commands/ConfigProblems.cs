using FinalNewline.EditorConfig;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

/// <summary>For the commands that read configuration without checking files.</summary>
internal static class ConfigProblems
{
    public static void RejectUnusable(IEnumerable<ConfigFile> configs)
    {
        if (configs.FirstOrDefault(config => config.Unusable is not null) is { Unusable: { } problem } config)
        {
            throw new UsageException($"{config.Path}: {problem.Message}", problem.Code);
        }
    }

    public static void Print(IEnumerable<ConfigFile> configs)
    {
        foreach (var problem in configs.SelectMany(config => config.Problems))
        {
            Terminal.WriteError(TextFormat.Line(problem, Environment.CurrentDirectory));
        }
    }
}
