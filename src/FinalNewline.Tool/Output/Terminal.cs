using System.Text;
using FinalNewline.Diagnostics;

namespace FinalNewline.Tool.Output;

internal static class Terminal
{
    public static bool IsOutput => !Console.IsOutputRedirected;

    public static bool IsError => !Console.IsErrorRedirected && !IsDumb;

    public static bool HasColour => IsOutput && !IsDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    private static UTF8Encoding Utf8 => new(encoderShouldEmitUTF8Identifier: false);

    public static Stream OpenOutputStream()
    {
        if (OperatingSystem.IsWindows() && IsOutput)
        {
            Console.OutputEncoding = Utf8;
        }

        return Console.OpenStandardOutput();
    }

    public static TextWriter OpenOutput() => WriterOn(OpenOutputStream());

    /// <summary>UTF-8 with LF on every system, so that piped output is the same everywhere.</summary>
    public static TextWriter WriterOn(Stream stream) => new StreamWriter(stream, Utf8, bufferSize: 16 << 10) { NewLine = "\n" };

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

    public static void WritePrintableError(string line) => WriteError(Prose.Printable(line));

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
