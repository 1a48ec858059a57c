using FinalNewline.Text;

namespace FinalNewline.Languages.DotNet;

internal static class DotNetLanguages
{
    public static readonly Language CSharp = new("csharp", ".cs .csx .cake")
    {
        Scanner = text => new CSharpScanner(text).Scan(),
        Indentation = IndentRole.Layout,
        Continuations = "",
        DetectsEncoding = true,
    };

    public static readonly Language VisualBasic = new("vb", ".vb")
    {
        Scanner = text => new VisualBasicScanner(text).Scan(),
        Indentation = IndentRole.Layout,
        Continuations = "",
        LooseContinuations = "_",
        DetectsEncoding = true,
    };

    public static readonly Language FSharp = new("fsharp", ".fs .fsi .fsx .fsscript")
    {
        Scanner = text => new FSharpScanner(text).Scan(),
        ForbidsTabs = true,
        Continuations = "",
        EndingHazard = ending => ending == LineEnding.Cr ? new Hazard("F# does not end a line at a lone CR", holdsForFileType: true) : null,
        DetectsEncoding = true,
    };

    public static readonly Language[] All = [CSharp, VisualBasic, FSharp];
}
