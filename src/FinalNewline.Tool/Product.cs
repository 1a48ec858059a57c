namespace FinalNewline.Tool;

internal static class Product
{
    public const string Command = "finalnewline";
    public const string Package = "FinalNewline.Tool";

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
