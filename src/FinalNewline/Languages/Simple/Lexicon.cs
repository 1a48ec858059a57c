namespace FinalNewline.Languages.Simple;

/// <summary>All that <see cref="TableScanner"/> needs to know of a simple language. The first row that fits a place counts.</summary>
internal sealed class Lexicon
{
    /// <summary>The rows whose opener starts with a byte, in their order. Null if there is none.</summary>
    public readonly Delimited[]?[] RowsByFirstByte = new Delimited[]?[256];

    public Lexicon(params Delimited[] rows)
    {
        foreach (var row in rows)
        {
            RowsByFirstByte[row.Opener[0]] = [.. RowsByFirstByte[row.Opener[0]] ?? [], row];
        }
    }
}

/// <summary>A kind of literal or comment. Without a closer it ends with its line.</summary>
internal sealed class Delimited(string opener, string? closer, Reading reading = Reading.Plain)
{
    public readonly string Opener = opener;
    public readonly string? Closer = closer;

    public static Delimited Comment(string opener, string? closer = null, Reading reading = Reading.Plain) =>
        new(opener, closer, reading | Reading.Comment);

    public static Delimited Quote(string quote, Reading reading = Reading.Plain) => new(quote, quote, reading);

    public bool Has(Reading trait) => (reading & trait) != 0;
}

[Flags]
internal enum Reading
{
    Plain = 0,
    Comment = 1,

    /// <summary>A backslash escapes the next character or line ending.</summary>
    Backslashes = 2,

    /// <summary>The closer twice represents itself.</summary>
    DoubledCloser = 4,

    /// <summary>A line ending that is not escaped is an error.</summary>
    SingleLine = 8,
    Nests = 16,

    /// <summary>Of a longer run of quotes, the last ones close it.</summary>
    ClosesLate = 32,

    /// <summary>It does not open in the middle of a name.</summary>
    StartsWord = 64,

    /// <summary>A name and the closer follow the opener, and all three close it, as in <c>$body$</c>.</summary>
    Tagged = 128,

    /// <summary>It does not open where a quote comes next.</summary>
    Unquoted = 256,

    /// <summary>Only the opener and the one character after it, which may be given by its number in hexadecimal.</summary>
    OneCharacter = 512,
}
