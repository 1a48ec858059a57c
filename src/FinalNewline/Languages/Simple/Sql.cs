using FinalNewline.Text;
using static FinalNewline.Languages.Simple.Delimited;

namespace FinalNewline.Languages.Simple;

/// <summary>
/// The dialect is unknown, so a file is read as T-SQL, and the scanner is unsure if MySQL or PostgreSQL would find data where
/// T-SQL finds none.
/// </summary>
internal static class Sql
{
    public static readonly Language Language = new("sql", ".sql .psql .pgsql .ddl")
    {
        Scanner = Scan,
        Indentation = IndentRole.Layout,
        Continuations = "",
        Endings = EndingRules.LfOrCrLf,
        Encodings = EncodingRules.NeedsMark,
    };

    private static SyntaxMap Scan(TextFile text)
    {
        var map = new TableScanner(text, Dialects.TransactSql).Scan();
        foreach (var dialect in Dialects.Others)
        {
            if (map.IsSure && new TableScanner(text, dialect).Scan() is { IsSure: true } other)
            {
                var disputed = text.Lines().Where(line => other.Literals.Contains(line.End) && !map.Literals.Contains(line.End));
                foreach (var line in disputed.Take(1))
                {
                    map.MarkUnsure(line.Start);
                }
            }
        }

        return map;
    }

    // A class of their own, so that they are built only for a scan.
    private static class Dialects
    {
        private static readonly Delimited[] Standard =
        [
            Comment("--"),
            Comment("/*", "*/", Reading.Nests),
            Quote("'", Reading.DoubledCloser),
            Quote("\"", Reading.DoubledCloser),
            Quote("$", Reading.Tagged | Reading.StartsWord),
        ];

        public static readonly Lexicon TransactSql = new(
            [.. Standard, new("[", "]", Reading.DoubledCloser), Quote("`", Reading.DoubledCloser), new("q'[", "]'", Reading.StartsWord)]);

        public static readonly Lexicon[] Others =
        [
            new(Comment("--"), Comment("# "), Comment("/*", "*/"), Quote("'", Reading.Backslashes), Quote("\"", Reading.Backslashes),
                Quote("`")),
            new([.. Standard, new("E'", "'", EscapeString), new("e'", "'", EscapeString)]),
        ];

        private static Reading EscapeString => Reading.Backslashes | Reading.DoubledCloser | Reading.StartsWord;
    }
}
