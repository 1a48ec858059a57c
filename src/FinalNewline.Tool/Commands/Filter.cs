using FinalNewline.Files;
using FinalNewline.Planning;
using FinalNewline.Running;
using FinalNewline.Tool.Input;

namespace FinalNewline.Tool.Commands;

/// <summary>
/// <c>fix --stdin-path</c>. It prints nothing but the text, not even on standard error, because some editors put both into the buffer.
/// </summary>
internal static class Filter
{
    public static int Run(string path, ScanArguments arguments, RunOptions options)
    {
        var fullPath = PathArguments.Full(path);
        using var input = new MemoryStream();
        Console.OpenStandardInput().CopyTo(input);
        var source = new MemorySource(input.ToArray());
        if (!new Exclusions(options.BaseFolder, arguments.Excludes).Cover(fullPath, options.BaseFolder))
        {
            CheckRun.Execute([new FileRequest(fullPath, source)], options);
        }

        using var output = Console.OpenStandardOutput();
        output.Write(source.Content);
        return ExitCode.Success;
    }
}
