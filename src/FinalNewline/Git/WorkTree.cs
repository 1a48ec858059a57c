using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Git;

/// <summary>Answers questions about the files below one folder with a few <c>git</c> commands, however many files there are.</summary>
internal sealed class WorkTree(string folder, string? indexFile)
{
    /// <summary>.NET Framework may put a byte order mark before a process's input. A name that nobody asked about takes it.</summary>
    public const string Spare = "spare";

    // A name that only a pattern for all files matches.
    private const string AnyFile = "finalnewline-any-file";

    private readonly GitProgram _git = new(folder, indexFile);

    /// <exception cref="GitFailure">Git gave no answer.</exception>
    public List<GitAnswer> Answer(List<GitQuestion> questions, CancellationToken cancellation)
    {
        var names = questions.ConvertAll(question => Paths.Relative(folder, question.Path));
        var index = new GitIndex(_git, Paths.Relative(folder, Paths.CommonFolder(questions.ConvertAll(question => question.Path))), cancellation);
        var ignored = ReadIgnored(names.FindAll(name => index[name] is null), cancellation);
        var attributes = ReadAttributes([.. names, AnyFile], cancellation);
        CheckoutRules? checkout = null;
        var answers = new List<GitAnswer>();
        for (var i = 0; i < names.Count; i++)
        {
            var own = attributes(names[i]);
            var answer = new GitAnswer { Attributes = own, HasProtectedEndings = own.KeepsEndings && !attributes(AnyFile).KeepsEndings };
            answer.SkipReason = index[names[i]] is { IsLink: true } ? "a symbolic link that Git checked out as a plain file"
                : ignored.Contains(names[i]) ? "ignored by Git"
                : own.IsBinary ? "binary, by its Git attribute"
                : null;
            if (questions[i].Endings != EndingsQuestion.None && answer.SkipReason is null)
            {
                answer.CheckoutEnding = (checkout ??= new CheckoutRules(new GitConfig(_git, cancellation))).EndingOf(own, questions[i].IsWide);
            }

            answers.Add(answer);
        }

        var converted = Enumerable.Range(0, names.Count)
            .Where(i => questions[i].Endings == EndingsQuestion.CheckoutAndStored && answers[i].CheckoutEnding != LineEnding.None)
            .Where(i => index[names[i]] is not null)
            .ToList();
        if (converted.Count > 0)
        {
            var withoutCr = StoredBlobs.WithoutCr(_git, converted.Select(i => index[names[i]]!.Blob), cancellation);
            converted.ForEach(i => answers[i].IsNormalised = withoutCr.Contains(index[names[i]]!.Blob));
        }

        return answers;
    }

    // The "./" keeps a name that starts with a colon from being pathspec magic.
    private static string Input(List<string> names) => Spare + "\0./" + string.Join("\0./", names) + "\0";

    // Without --no-index, Git searches the whole index for every path.
    private HashSet<string> ReadIgnored(List<string> names, CancellationToken cancellation)
    {
        var ignored = new HashSet<string>();
        if (names.Count > 0)
        {
            using var process = _git.Start(["check-ignore", "-z", "--stdin", "--no-index"]);
            process.Finish(Input(names), output => output.ReadFields('\0', path => ignored.Add(path.Substring(2))), cancellation, maySayNone: true);
        }

        return ignored;
    }

    private Func<string, Attributes> ReadAttributes(List<string> names, CancellationToken cancellation)
    {
        var found = new Dictionary<string, Attributes>();
        using var process = _git.Start(["check-attr", "-z", "--stdin", .. Attributes.Names]);
        process.Finish(Input(names), Read, cancellation);
        return Of;

        Attributes Of(string name) => found.TryGetValue(name, out var attributes) ? attributes : Attributes.None;

        void Read(GitOutput output)
        {
            while (output.ReadField('\0') is { } path && output.ReadField('\0') is { } name && output.ReadField('\0') is { } value)
            {
                found[path.Substring(2)] = Of(path.Substring(2)).With(name, value);
            }
        }
    }
}
