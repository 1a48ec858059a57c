using System.Collections.Concurrent;
using FinalNewline.Checking;
using FinalNewline.Detection;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Git;
using FinalNewline.Languages;
using FinalNewline.Languages.DotNet;
using FinalNewline.Rules;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Tool.Detection;

/// <summary>The files that share an extension, or a name that has none, and for each key the values that most of them fit.</summary>
internal sealed record FileType(string Pattern, int Files, Dictionary<string, List<string>> Values);

/// <summary>Lets every file that would be checked vote on its type's settings. A file that shows nothing about a key does not vote on it.</summary>
internal static class StyleCensus
{
    public const string Unset = "unset";

    // A rule is written only where no more than one file in this many breaks it.
    private const int FilesPerException = 20;

    private static readonly ConcurrentDictionary<string, RuleSet> SingleRules = new();

    public static List<FileType> Take(List<FileJob> files, string folder)
    {
        var votes = new ConcurrentDictionary<string, Dictionary<string, string>>();
        var questions = new ConcurrentBag<GitQuestion>();
        CheckRun.Execute(files, new RunOptions(folder)
        {
            Observer = document =>
            {
                votes[document.Path] = VotesOf(document);
                questions.Add(new GitQuestion(document.Path, EndingsQuestion.Checkout, document.Text.Encoding.IsWide()));
            },
        });

        var asked = questions.DistinctBy(question => question.Path).ToList();
        var answers = asked.Zip(new WorkTrees().Answer(asked), (question, git) => (question.Path, Git: git)).ToList();
        foreach (var answer in answers.Where(answer => answer.Git.CheckoutEnding != LineEnding.None))
        {
            votes[answer.Path][Keys.EndOfLine] = Unset;
        }

        return
        [
            .. answers.Where(answer => GitStage.SkipReason(answer.Git, takesGenerated: false) is null)
                .GroupBy(answer => PatternOf(answer.Path), answer => votes[answer.Path])
                .Where(type => Prose.Printable(type.Key) == type.Key)
                .OrderBy(type => type.Key, StringComparer.Ordinal)
                .Select(type => new FileType(type.Key, type.Count(), Winners(type, Catalog.OfName(type.Key)))),
        ];
    }

    private static string PatternOf(string path) =>
        Path.GetFileNameWithoutExtension(path).Length > 0 && Path.HasExtension(path)
            ? "*" + Glob.Escape(Path.GetExtension(path))
            : Glob.Escape(Path.GetFileName(path));

    private static Dictionary<string, List<string>> Winners(IEnumerable<Dictionary<string, string>> votes, Language language)
    {
        var files = votes.Count();
        var winners = new Dictionary<string, List<string>>();
        foreach (var key in votes.SelectMany(vote => vote).GroupBy(vote => vote.Key, vote => vote.Value))
        {
            var counts = key.GroupBy(value => value).ToDictionary(value => value.Key, value => value.Count());
            var most = counts.Values.Max();

            // The size is only a hint for editors: no rule that is on by default enforces it.
            var isKept = key.Key == Keys.IndentSize || (key.Count() - most) * FilesPerException <= files;
            winners[key.Key] = isKept ? [.. counts.Keys.Where(value => counts[value] == most).Order(StringComparer.Ordinal)] : [Unset];
        }

        // The odd file with spaces says nothing about the size of the others' tabs.
        if (winners.GetValueOrDefault(Keys.IndentStyle) is ["tab"])
        {
            winners.Remove(Keys.IndentSize);
        }
        else if (DotNetLanguages.All.Contains(language))
        {
            // A new project's code has no indented line yet, and must not take the size of its project file.
            winners.TryAdd(Keys.IndentSize, ["4"]);
        }

        return winners;
    }

    // Licences and notes centre their titles and hang their lists, which is no indent size.
    private static bool IsProse(Document document) =>
        Path.GetExtension(document.Path).ToLowerInvariant() is "" or ".txt" && !document.Text.Has(document.Text.Start, "#!");

    private static Dictionary<string, string> VotesOf(Document document)
    {
        var text = document.Text;
        var votes = new Dictionary<string, string>
        {
            [Keys.Charset] = text.FirstInvalid >= 0 || text.Encoding.UnitSize() == 4 ? Unset : text.Encoding.Charset(),
        };
        if (text.IsEmpty)
        {
            return votes;
        }

        // "false" would forbid the final newline, which no team means by leaving it out.
        votes[Keys.InsertFinalNewline] = votes[Keys.TrimTrailingWhitespace] = "true";
        if (text.Survey.Endings > 0)
        {
            votes[Keys.EndOfLine] = text.Survey.CommonestEnding.Name().ToLowerInvariant();
        }

        // Markdown's lists are indented by the width of their markers, and a table's lines by its data.
        if (!document.Language.IsProse && !document.Language.HoldsValues && IndentDetector.Detect(text, document.Language) is var indentation
            && (indentation.Style != IndentStyle.Unknown || !Keeps(document, Keys.IndentStyle, "space")))
        {
            votes[Keys.IndentStyle] = indentation.Style == IndentStyle.Tabs ? "tab" : "space";
            if (indentation.Size > 0 && !IsProse(document))
            {
                votes[Keys.IndentSize] = Prose.Number(indentation.Size);
            }
        }

        // A mark that the rule excuses says nothing about the team's choice.
        if (text.Encoding == TextEncoding.Utf8Bom && Keeps(document, Keys.Charset, "utf-8"))
        {
            votes.Remove(Keys.Charset);
        }

        // A file that mostly has one style, but would still be reported under it, has none.
        return votes.ToDictionary(vote => vote.Key, vote => vote.Value == Unset || Keeps(document, vote.Key, vote.Value) ? vote.Value : Unset);
    }

    private static bool Keeps(Document document, string key, string value)
    {
        var rules = SingleRules.GetOrAdd(
            $"{key} = {value}",
            _ => new RuleSet([new Pair(new ConfigFile(document.Path).Preamble, 1, key, value)], new RunOptions(Environment.CurrentDirectory)));
        return new Analysis(new Document(document.Path, document.Text, rules.Settings), rules.Rules).Findings.Count == 0;
    }
}
