using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

/// <summary>
/// The commonest calls: <c>check</c> with paths, with <c>--staged</c>, or with nothing. They need no parser.
/// With it, the portable tool took a tenth longer for one file.
/// </summary>
internal static class PlainCheck
{
    /// <summary>Null for any other call.</summary>
    public static ScanArguments? ArgumentsOf(string[] words)
    {
        if (words.Length == 0 || words[0] != "check")
        {
            return null;
        }

        var paths = new List<string>();
        var isStaged = false;
        for (var i = 1; i < words.Length; i++)
        {
            if (words[i] == "--staged")
            {
                isStaged = true;
            }
            else if (words[i].StartsWith('-') || bool.TryParse(words[i], out _))
            {
                // To the parser, a "true" or a "false" may be the value of the flag before it.
                return null;
            }
            else
            {
                paths.Add(words[i]);
            }
        }

        return new ScanArguments { Paths = paths.Count == 0 ? ["."] : paths.ToArray(), IsStaged = isStaged };
    }

    public static int Run(ScanArguments arguments) => CheckCommand.Run(arguments, new Printer(new TextFormat(Terminal.IsOutput)));
}
