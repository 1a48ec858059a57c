namespace FinalNewline.EditorConfig;

/// <summary>A section header that is not valid. Its pairs apply to no file, but they may have been meant to exempt some.</summary>
internal sealed class BrokenHeader(string text)
{
    private const int MostGuesses = 16;

    private List<Glob>? _guesses;

    public bool MayMean(string path, int start) => (_guesses ??= Guess()).Exists(glob => glob.Matches(path, start));

    // "[a] # b", "[a" and "[a], [b]". Bytes that could not be decoded may be any name, and a pattern past a limit any file.
    private List<Glob> Guess()
    {
        var name = text.Substring(1).Replace('\uFFFD', '*');
        var guesses = name.Split('[').Select(part => part.Split(']')[0])
            .Append(name.Split('#', ';')[0].TrimEnd().TrimEnd('}', ')')).ToList();
        guesses.Add(name.Split('#', ';')[0]);
        for (var close = name.IndexOf(']'); close >= 0 && guesses.Count <= MostGuesses; close = name.IndexOf(']', close + 1))
        {
            guesses.Add(name.Substring(0, close));
        }

        try
        {
            return guesses.Count > MostGuesses ? [new Glob("*")] : guesses.ConvertAll(guess => new Glob(guess.Trim()));
        }
        catch (LimitException)
        {
            return [new Glob("*")];
        }
    }
}
