namespace FinalNewline.Syntax;

/// <summary>The kinds of file in which some whitespace means something.</summary>
internal enum FileKind
{
    Other,
    CSharp,
    VisualBasic,
    FSharp,
    Razor,
    Json,
    Yaml,
    Markdown,
    Makefile,
    Solution,
    Batch,
    PowerShell,

    /// <summary>Tables and resources, whose values may begin or end a line.</summary>
    Data,
}

internal static class FileKinds
{
    public static bool HasLiteralScanner(this FileKind kind) => kind is FileKind.CSharp or FileKind.VisualBasic or FileKind.FSharp;

    public static bool HasKnownLiterals(this FileKind kind) => kind.HasLiteralScanner() || kind == FileKind.Razor;

    /// <summary>False where the format, not the team, decides how a line starts.</summary>
    public static bool HasFreeIndentation(this FileKind kind) => kind is not (FileKind.Data or FileKind.Makefile or FileKind.Solution or FileKind.Markdown);

    public static FileKind Of(string path)
    {
        var name = Path.GetFileName(path).ToLowerInvariant();
        return Path.GetExtension(name) switch
        {
            ".cs" or ".csx" or ".cake" => FileKind.CSharp,
            ".vb" => FileKind.VisualBasic,
            ".fs" or ".fsi" or ".fsx" or ".fsscript" => FileKind.FSharp,
            ".razor" or ".cshtml" => FileKind.Razor,
            ".json" or ".jsonc" => FileKind.Json,
            ".yml" or ".yaml" => FileKind.Yaml,
            ".md" or ".markdown" or ".mdx" => FileKind.Markdown,
            ".mk" or ".mak" or ".make" => FileKind.Makefile,
            ".sln" => FileKind.Solution,
            ".cmd" or ".bat" => FileKind.Batch,
            ".ps1" or ".psm1" or ".psd1" or ".ps1xml" => FileKind.PowerShell,
            ".csv" or ".tsv" or ".resx" or ".resw" => FileKind.Data,
            _ => Path.GetFileNameWithoutExtension(name) is "makefile" or "gnumakefile" ? FileKind.Makefile : FileKind.Other,
        };
    }
}
