using System.Diagnostics;
using FinalNewline.Settings;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>What a rule may know about a file. The costly parts are worked out when a rule first has a candidate finding.</summary>
internal sealed class Document(string path, TextFile text, FileSettings settings)
{
    public readonly string Path = path;
    public readonly TextFile Text = text;
    public readonly FileSettings Settings = settings;

    private Language? _language;
    private SyntaxMap? _syntax;
    private SpanSet? _disabledLines;
    private Stopwatch? _ignoreLinesTime;

    public Language Language => _language ??= Catalog.OfName(Path);

    public SyntaxMap Syntax => _syntax ??= Language.Scan(Text);

    public bool HasShebang => Text.Has(Text.Start, "#!");

    public bool IsInLiteral(int offset) => Language.Scanner is not null && Syntax.Literals.Contains(offset);

    /// <summary>Whether the text before the offset ends in one of the characters.</summary>
    public bool Follows(int offset, string characters) => offset > Text.Start && characters.IndexOf((char)Text.Bytes[offset - 1]) >= 0;

    public bool IsSuppressed(Line line) =>
        (_disabledLines ??= Markers.DisabledLines(Text)).Contains(line.Start)
        || Settings.IgnoredLines?.Find(Text.GetString(line.Start, line.End), _ignoreLinesTime ??= new Stopwatch()) >= 0;
}
