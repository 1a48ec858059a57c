namespace FinalNewline.Tool.Input;

/// <summary>Expands <c>*</c> and <c>?</c> in a path, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = 0 };

    /// <summary>A pattern that matches nothing stays as it is, to be reported as missing.</summary>
    public static IEnumerable<string> Expand(string argument) =>
        !HasWildcard(argument) || Path.Exists(argument) ? [argument] : Matches(PathArguments.Full(argument)).DefaultIfEmpty(argument);

    private static bool HasWildcard(string path) => path.AsSpan().IndexOfAny('*', '?') >= 0;

    private static IEnumerable<string> Matches(string pattern) =>
        !HasWildcard(pattern) || Path.GetDirectoryName(pattern) is not { } parent ? [pattern]
        : Matches(parent).Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFileSystemEntries(folder, Path.GetFileName(pattern), EveryEntry))

            // A wildcard names no linked folder in particular.
            .Where(path => !Directory.Exists(path)
            || !(new DirectoryInfo(path).LinkTarget is not null || Path.GetFileName(path) == ".git"));
}
