using FinalNewline.Reporting;

namespace FinalNewline.Tool;

internal static class Product
{
    public const string Command = "finalnewline";

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);

    /// <summary>The flags chose the files, and an advised fix needs them to reach the same ones.</summary>
    public static Hints HintsWith(string flags) => new(Command + " fix" + flags, Command + " fix --unsafe" + flags, Command + " init", printsFullPaths: false);
}
