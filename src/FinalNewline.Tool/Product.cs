namespace FinalNewline.Tool;

internal static class Product
{
    public const string Command = "finalnewline";

    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);
}
