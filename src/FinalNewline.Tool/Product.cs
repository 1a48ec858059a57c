using FinalNewline.Reporting;

namespace FinalNewline.Tool;

internal static class Product
{
    public const string Command = "finalnewline";

    public static readonly Hints Hints = new(Command + " fix", Command + " fix --unsafe", Command + " init", printsFullPaths: false);

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
