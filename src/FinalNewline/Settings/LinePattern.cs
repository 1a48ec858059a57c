using System.Diagnostics;
using System.Text.RegularExpressions;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;

namespace FinalNewline.Settings;

/// <summary>A user's regular expression, to be tried on single lines.</summary>
internal sealed class LinePattern(Pair pair)
{
    public readonly Pair Pair = pair;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(Limits.RegexSecondsPerFile);

    private readonly Regex _regex = new(pair.Value, RegexOptions.CultureInvariant, Budget);

    public static string? Advice(Pair pair)
    {
        if (pair.Value.Length == 0 || pair.Value.IndexOf('\uFFFD') >= 0)
        {
            return pair.Value.Length == 0 ? "use a regular expression or unset" : "it is not valid UTF-8, so save the file as UTF-8";
        }

        try
        {
            _ = new LinePattern(pair);
            return null;
        }
        catch (ArgumentException error)
        {
            return "use a .NET regular expression (" + error.Message.Replace(pair.Value, Prose.Shorten(pair.Value)).TrimEnd('.') + ")";
        }
    }

    /// <summary>Returns the index of the first match, or -1. <paramref name="spent"/> sums this pattern's time on one file.</summary>
    /// <exception cref="LimitException">The time is used up.</exception>
    public int Find(string line, Stopwatch spent)
    {
        try
        {
            spent.Start();
            var match = spent.Elapsed <= Budget ? _regex.Match(line) : throw TooSlow();
            return match.Success ? match.Index : -1;
        }
        catch (RegexMatchTimeoutException)
        {
            throw TooSlow();
        }
        finally
        {
            spent.Stop();
        }
    }

    private LimitException TooSlow() =>
        new($"The regular expression of {Pair.WrittenKey} took longer than {Limits.RegexSecondsPerFile} second on this file");
}
