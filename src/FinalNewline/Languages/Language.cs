using FinalNewline.Text;

namespace FinalNewline.Languages;

/// <summary>
/// A kind of file: its names, its scanner and the edits that it tolerates. The defaults are those of text that we know nothing about.
/// The fields are set once, by the initializer that defines the language.
/// </summary>
internal sealed class Language(string name, string files)
{
    public readonly string Name = name;

    /// <summary>
    /// In lower case, with spaces between: extensions, whole names, and names with any extension, as in <c>.mk makefile.*</c>.
    /// </summary>
    public readonly string Files = files;

    /// <summary>The programs that a <c>#!</c> line may name, without their versions.</summary>
    public string Interpreters = "";

    /// <summary>False where the name and the first bytes say nothing, so that the file may not be text at all.</summary>
    public bool IsKnown = true;

    /// <summary>Its specification prescribes the whitespace, so no team's rule applies.</summary>
    public bool HasFixedFormat;

    public Func<TextFile, SyntaxMap>? Scanner;

    /// <summary>For a language without a scanner: where whitespace may be data.</summary>
    public PossibleData? PossibleData;

    /// <summary>For a language without a scanner: what makes a whole line a comment, with spaces between.</summary>
    public string LineComments = "# // ;";

    public IndentRole Indentation = IndentRole.MayBeSyntax;
    public bool ForbidsTabs;

    /// <summary>A table, whose values may begin or end any line.</summary>
    public bool HoldsValues;

    /// <summary>A blank line ends a paragraph, and <c>#</c> starts no comment.</summary>
    public bool IsProse;

    /// <summary>Its scanner may find <see cref="SyntaxMap.EndsInData"/>.</summary>
    public bool MayEndInData;

    /// <summary>The characters that join a line to the next when they end it.</summary>
    public string Continuations = "\\";

    /// <summary>Those that still do with whitespace after them.</summary>
    public string LooseContinuations = "";

    public EndingRules Endings = EndingRules.Any;
    public EncodingRules Encodings = EncodingRules.Unknown;

    /// <summary>It may end in an Authenticode signature, which any edit breaks.</summary>
    public bool MayBeSigned;

    /// <summary>Whether only a scan shows whether its endings can be converted.</summary>
    public bool HasEndingsAsData => Scanner is not null && !Endings.AreReadAlike;

    /// <summary>
    /// This language in a file whose last extension says <paramref name="outer"/>. Its data is protected, but nothing becomes safe
    /// that was not: a.json.enc is no JSON, and may not even be text.
    /// </summary>
    public Language Under(Language outer)
    {
        var copy = (Language)MemberwiseClone();
        copy.IsKnown = outer.IsKnown;
        copy.Indentation = Indentation == IndentRole.Layout ? IndentRole.MayBeSyntax : Indentation;
        copy.Encodings = new EncodingRules
        {
            AcceptsBom = Encodings.AcceptsBom && outer.Encodings.AcceptsBom,
            AssumesCodePage = Encodings.AssumesCodePage || outer.Encodings.AssumesCodePage,
            Opening = Encodings.Opening,
            Declaration = Encodings.Declaration,
        };
        return copy;
    }

    public SyntaxMap Scan(TextFile text)
    {
        if (Scanner is null)
        {
            return BlockComments.Find(text, LineComments);
        }

        var map = Scanner(text);
        if (map.IsSure && text.IsLegacy && DoubleByteText.Read(text, out var firstChange) is { } other
            && Scanner(other) is { IsSure: true } otherMap && !map.Literals.Bounds.SequenceEqual(otherMap.Literals.Bounds))
        {
            map.MarkUnsure(firstChange);
        }

        return map;
    }
}

internal enum IndentRole
{
    /// <summary>Outside literals it is only layout.</summary>
    Layout,

    /// <summary>It is reported, and changing it is unsafe.</summary>
    MayBeSyntax,

    /// <summary>The format, not the team, decides how a line starts. It is not reported.</summary>
    Fixed,
}
