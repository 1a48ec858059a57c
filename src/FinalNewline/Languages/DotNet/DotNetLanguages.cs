namespace FinalNewline.Languages.DotNet;

internal static class DotNetLanguages
{
    private static readonly EncodingRules AnyUnicode = new() { TakesBom = true, DetectsEncoding = true };

    public static readonly Language CSharp = new("csharp", ".cs .csx .cake")
    {
        Interpreters = "dotnet dotnet-script",
        Scanner = text => new CSharpScanner(text).Scan(),
        Indentation = IndentRole.Layout,
        Continuations = "",
        Encodings = new() { TakesBom = true, DetectsEncoding = true, GetsBomFromTool = IsMigration },
    };

    public static readonly Language VisualBasic = new("vb", ".vb")
    {
        Scanner = text => new VisualBasicScanner(text).Scan(),
        Indentation = IndentRole.Layout,
        Continuations = "",
        LooseContinuations = "_",
        Encodings = AnyUnicode,
    };

    public static readonly Language FSharp = new("fsharp", ".fs .fsi .fsx .fsscript")
    {
        Scanner = text => new FSharpScanner(text).Scan(),
        ForbidsTabs = true,
        Continuations = "",
        Endings = EndingRules.LfOrCrLf,
        Encodings = AnyUnicode,
    };

    public static readonly Language[] All = [CSharp, VisualBasic, FSharp];

    // dotnet ef names one after the second it was made in: 20260101120000_Init.cs.
    private static bool IsMigration(string name) => name.IndexOf('_') == 14 && name.Take(14).All(char.IsDigit);
}
