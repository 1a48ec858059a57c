using FinalNewline.Languages.DotNet;
using FinalNewline.Text;

namespace FinalNewline.Languages;

/// <summary>Every language that we know, and which one a file has.</summary>
internal static class Catalog
{
    public static readonly Language Unknown = new("unknown", "");

    public static readonly Language[] All =
    [
        .. DotNetLanguages.All,
        new("razor", ".razor .cshtml") { Scanner = ScanRazor },
        new("json", ".json .jsonc") { Indentation = IndentRole.Layout },
        new("yaml", ".yml .yaml") { ForbidsTabs = true },
        new("markdown", ".md .markdown .mdx") { Indentation = IndentRole.Fixed, IsProse = true },
        new("make", ".mk .mak .make makefile.* gnumakefile.*") { Indentation = IndentRole.Fixed },
        new("sln", ".sln") { Indentation = IndentRole.Fixed, AlwaysGetsBom = true },
        new("data", ".csv .tsv .resx .resw") { Indentation = IndentRole.Fixed, HoldsValues = true },
        new("batch", ".cmd .bat")
        {
            Continuations = "\\^",
            EndingHazard = ending => ending == LineEnding.CrLf ? null : new Hazard("cmd.exe can miss labels in a batch file without CRLF", true),
            AddingBomHazard = new Hazard("cmd.exe takes a byte order mark for part of the first command", holdsForFileType: true),
        },
        new("powershell", ".ps1 .psm1 .psd1 .ps1xml")
        {
            Continuations = "\\`",
            DroppingBomHazard = new Hazard("Windows PowerShell reads a script without the mark in the local code page", holdsForFileType: true),
            MayBeSigned = true,
        },
    ];

    private static readonly Dictionary<string, Language> ByFile = IndexByFile();

    public static Language OfName(string path)
    {
        var name = Path.GetFileName(path).ToLowerInvariant();
        return ByFile.TryGetValue(name, out var language) || ByFile.TryGetValue(Path.GetExtension(name), out language)
            || ByFile.TryGetValue(Path.GetFileNameWithoutExtension(name) + ".*", out language)
            ? language
            : Unknown;
    }

    private static SyntaxMap ScanRazor(TextFile text)
    {
        var map = BlockComments.Find(text);
        RazorStrings.AddTo(map.Literals, text);
        return map;
    }

    private static Dictionary<string, Language> IndexByFile()
    {
        var index = new Dictionary<string, Language>();
        foreach (var language in All)
        {
            foreach (var file in language.Files.Split(' '))
            {
                index.Add(file, language);
            }
        }

        return index;
    }
}
