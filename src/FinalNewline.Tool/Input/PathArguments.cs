using System.Text;
using FinalNewline.Files;

namespace FinalNewline.Tool.Input;

internal static class PathArguments
{
    public const string StandardInput = "-";

    /// <summary>Replaces <c>-</c> with the paths on standard input: one a line, or NUL-separated as Git's <c>-z</c> prints them.</summary>
    public static List<string> Expand(string[] arguments)
    {
        var paths = new List<string>();
        foreach (var argument in arguments)
        {
            paths.AddRange(argument == StandardInput ? ReadStandardInput() : [argument]);
        }

        return paths;
    }

    public static string Full(string path) =>
        string.IsNullOrWhiteSpace(path) ? throw new UsageException("A path is empty.") : Paths.WithoutSeparator(Path.GetFullPath(path));

    /// <summary>Something that cannot be looked at counts as existing, so that its own error is reported.</summary>
    public static string Existing(string path)
    {
        var fullPath = Full(path);
        try
        {
            File.GetAttributes(fullPath);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            if (FileErrors.IsMissing(error))
            {
                throw new UsageException($"'{path}' does not exist.");
            }
        }

        return fullPath;
    }

    public static string ExistingFile(string path) =>
        Directory.Exists(path) ? throw new UsageException($"'{path}' is a folder, not a file.") : Existing(path);

    public static string[] ReadStandardInput()
    {
        using var reader = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        var input = reader.ReadToEnd();
        return input.Contains('\0') ? input.TrimEnd('\r', '\n').Split('\0', StringSplitOptions.RemoveEmptyEntries)
            : input.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
