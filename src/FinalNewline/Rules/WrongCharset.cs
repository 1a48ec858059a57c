using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class WrongCharset() : Rule("FNL005", "Wrong character encoding")
{
    public override Pair? AskedBy(FileSettings settings) => settings[Keys.Charset];

    public override bool MayFind(Document document)
    {
        var text = document.Text;
        if (text.Encoding == TextEncoding.Utf8Bom && document.Language.AlwaysGetsBom)
        {
            return false;
        }

        return document.Settings.Charset is { } wanted
            ? text.Encoding != wanted || text.HasBom != (wanted != TextEncoding.Plain) || text.FirstInvalid >= 0
            : text.HasBom || !(text.IsAscii || text.IsLegacy);
    }

    public override IEnumerable<Fault> Find(Document document)
    {
        var text = document.Text;
        if (document.Settings.Charset is not { } wanted)
        {
            return [Fault.Unfixable(text.HasBom ? text.Start : Array.FindIndex(text.Bytes, value => value >= 0x80))];
        }

        return [text.FirstInvalid >= 0 ? Fault.Unfixable(text.FirstInvalid) : Fault.FixedWithFile(text.Start, hazard: HazardOf(document, wanted))];
    }

    public override string Describe(Document document, string details, int count)
    {
        var text = document.Text;
        return document.Settings.Charset switch
        {
            null => $"The file is {text.Encoding.Name()}, not Latin-1; save it as that, or change charset",
            { } wanted when text.IsLegacy => $"Bytes that are not valid UTF-8, probably a legacy code page; open the file in it and save as {wanted.Name()}",
            _ when text.FirstInvalid >= 0 => $"Bytes that are not valid {text.Encoding.Name()}",
            TextEncoding.Plain when text.Encoding == TextEncoding.Utf8Bom => "Unwanted byte order mark",
            { } wanted when IsTranscoding(text, wanted) => $"The file is {text.Encoding.Name()}, not {wanted.Name()}",
            _ => "Missing byte order mark",
        };
    }

    public override void Fix(Document document, IEnumerable<Fault> faults, Rewrite rewrite)
    {
        rewrite.Encoding = document.Settings.Charset;

        // Careless tools stack marks. Without the first, the second would be the file's mark.
        var text = document.Text;
        var end = text.Start;
        for (var next = end; next < text.End && text.Read(ref next) == Utf8.ByteOrderMark;)
        {
            end = next;
        }

        rewrite.Add([new Edit(text.Start, end)]);
    }

    private static bool IsTranscoding(TextFile text, TextEncoding wanted) => text.Encoding != wanted && (text.Encoding.IsWide() || wanted.IsWide());

    private static Hazard? HazardOf(Document document, TextEncoding wanted)
    {
        if (IsTranscoding(document.Text, wanted) && !document.Language.DetectsEncoding)
        {
            return new Hazard("the program that reads the file may need its present encoding");
        }

        if (wanted == TextEncoding.Plain)
        {
            return document.Text.IsAscii ? null : document.Language.DroppingBomHazard;
        }

        return document.HasShebang ? new Hazard("a byte order mark hides the #! line of a script") : document.Language.AddingBomHazard;
    }
}
