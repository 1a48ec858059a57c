namespace FinalNewline.Reporting;

/// <summary>The words in which a front end's users act on a message.</summary>
internal sealed class Hints(string fixCommand, string unsafeFixCommand, string initCommand, bool printsFullPaths)
{
    public readonly string FixCommand = fixCommand;
    public readonly string UnsafeFixCommand = unsafeFixCommand;
    public readonly string InitCommand = initCommand;

    /// <summary>A setting's origin is then given from the folder of the file that the line starts with, not from the base folder.</summary>
    public readonly bool PrintsFullPaths = printsFullPaths;

    /// <summary>The flags chose the files and the rules, and an advised fix needs them to reach the same ones.</summary>
    public static Hints OfTool(string flags) =>
        new("finalnewline fix" + flags, "finalnewline fix --unsafe" + flags, "finalnewline init", printsFullPaths: false);
}
