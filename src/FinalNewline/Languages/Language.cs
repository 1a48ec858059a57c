using FinalNewline.Text;

namespace FinalNewline.Languages;

/// <summary>
/// A kind of file: its names, its scanner and the edits that it tolerates. The defaults are those of text that we know nothing about.
/// The fields are set once, by the initializer that defines the language.
/// </summary>
internal sealed class Language(string name, string files)
{
    public readonly string Name = name;

    /// <summary>In lower case, with spaces between: extensions, whole names, and names with any extension, as in <c>.mk makefile.*</c>.</summary>
    public readonly string Files = files;

    public Func<TextFile, SyntaxMap>? Scanner;

    public IndentRole Indentation = IndentRole.MayBeSyntax;
    public bool ForbidsTabs;

    /// <summary>A table or resource, whose values may begin or end any line.</summary>
    public bool HoldsValues;

    /// <summary>A blank line ends a paragraph, two spaces at a line's end break it, and <c>#</c> starts no comment.</summary>
    public bool IsProse;

    /// <summary>The characters that join a line to the next when they end it.</summary>
    public string Continuations = "\\";

    /// <summary>Those that still do with whitespace after them.</summary>
    public string LooseContinuations = "";

    /// <summary>Why converting a file to an ending could break it, or null.</summary>
    public Func<LineEnding, Hazard?>? EndingHazard;

    /// <summary>Its reader finds out which Unicode encoding a file has.</summary>
    public bool DetectsEncoding;

    public Hazard? AddingBomHazard;

    /// <summary>For a file with characters outside ASCII.</summary>
    public Hazard? DroppingBomHazard;

    /// <summary>Its editor writes a byte order mark on every save, whatever <c>.editorconfig</c> says.</summary>
    public bool AlwaysGetsBom;

    /// <summary>It may end in an Authenticode signature, which any edit breaks.</summary>
    public bool MayBeSigned;

    public SyntaxMap Scan(TextFile text)
    {
        if (Scanner is null)
        {
            return BlockComments.Find(text);
        }

        var map = Scanner(text);
        if (map.IsSure && text.IsLegacy && DoubleByteText.Read(text, out var firstChange) is { } other
            && Scanner(other) is { IsSure: true } otherMap && !map.Literals.Bounds.SequenceEqual(otherMap.Literals.Bounds))
        {
            map.Doubt(firstChange);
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
