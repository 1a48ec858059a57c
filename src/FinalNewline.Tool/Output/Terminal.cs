using System.Text;

namespace FinalNewline.Tool.Output;

internal static class Terminal
{
    public static bool IsOutput => !Console.IsOutputRedirected;

    public static bool IsError => !Console.IsErrorRedirected && !IsDumb;

    public static bool HasColour => IsOutput && !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    /// <summary>UTF-8 with LF on every system, so that piped output is the same everywhere.</summary>
    public static TextWriter OpenOutput()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (IsOutput && OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        return new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 16 << 10) { NewLine = "\n" };
    }

    /// <summary>Piped, it is UTF-8 too. Console.Error would use the console's code page on Windows.</summary>
    public static void WriteError(string line)
    {
        if (Console.IsErrorRedirected)
        {
            using var error = Console.OpenStandardError();
            error.Write(Encoding.UTF8.GetBytes(line + "\n"));
        }
        else
        {
            Console.Error.WriteLine(line);
        }
    }

    /// <summary>Through the console's own colours, which also work in Windows consoles that show escape codes as text.</summary>
    public static void Write(TextWriter output, string text, ConsoleColor colour)
    {
        if (!HasColour)
        {
            output.Write(text);
            return;
        }

        output.Flush();
        Console.ForegroundColor = colour;
        output.Write(text);
        output.Flush();
        Console.ResetColor();
    }
}
