using FinalNewline.Languages;

namespace FinalNewline.Planning;

/// <summary>Flyway stores a checksum of each migration that it has run, and refuses to go on when the file has changed.</summary>
internal static class Migrations
{
    private static readonly Hazard Checksummed = new("the file is named like a Flyway migration, whose checksum is stored in databases");

    /// <summary>The names are <c>V1.2__add.sql</c>, the same with U for undo or B for baseline, and <c>R__view.sql</c>.</summary>
    public static Hazard? HazardOf(string fileName)
    {
        var separator = fileName.IndexOf("__", StringComparison.Ordinal);
        if (separator < 1 || !fileName.EndsWith(".sql", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var isVersioned = fileName[0] is 'V' or 'U' or 'B' && char.IsDigit(fileName[1]);
        var isRepeatable = fileName[0] == 'R' && separator == 1;
        return isVersioned || isRepeatable ? Checksummed : null;
    }
}
