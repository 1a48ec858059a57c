using System.Globalization;

namespace FinalNewline.Git;

internal static class StoredBlobs
{
    /// <summary>Returns those of the objects that hold no CR. <c>ls-files --eol</c> would tell too, but takes no paths on its input.</summary>
    public static HashSet<string> WithoutCr(GitProgram git, IEnumerable<string> objects, CancellationToken cancellation)
    {
        var found = new HashSet<string>();
        using var process = git.Start(["cat-file", "--batch", "--buffer"]);
        process.Finish(string.Join("\n", objects.Prepend(WorkTree.Spare)) + "\n", Read, cancellation);
        return found;

        // "object SP type SP size LF content LF", or "object SP missing LF".
        void Read(GitOutput output) => output.ReadFields('\n', header =>
        {
            if (header.Split(' ') is { Length: 3 } parts && long.TryParse(parts[2], NumberStyles.None, CultureInfo.InvariantCulture, out var size)
                && output.SkipWithoutCr(size + 1))
            {
                found.Add(parts[0]);
            }
        });
    }
}
