using System.Diagnostics;
using FinalNewline.Settings;
using FinalNewline.Syntax;
using FinalNewline.Text;

namespace FinalNewline.Rules;

/// <summary>What a rule may know about a file. The costly parts are worked out when a rule first has a candidate finding.</summary>
internal sealed class Document(string path, TextFile text, FileSettings settings)
{
    public readonly string Path = path;
    public readonly TextFile Text = text;
    public readonly FileSettings Settings = settings;

    private FileKind? _kind;
    private SyntaxMap? _syntax;
    private SpanSet? _disabledLines;
    private Stopwatch? _ignoreLinesTime;

    public FileKind Kind => _kind ??= FileKinds.Of(Path);

    public SyntaxMap Syntax => _syntax ??= SyntaxMap.Of(Text, Kind);

    public bool HasShebang => Text.Has(Text.Start, "#!");

    public bool IsInLiteral(int offset) => Kind.HasKnownLiterals() && Syntax.Literals.Contains(offset);

    /// <summary>Whether the text before the offset ends in a character that joins lines in shells, C, Python and the like.</summary>
    public bool FollowsContinuation(int offset) =>
        !Kind.HasLiteralScanner()
        && (Text.Has(offset - 1, "\\") || (Kind == FileKind.PowerShell && Text.Has(offset - 1, "`")) || (Kind == FileKind.Batch && Text.Has(offset - 1, "^")));

    public bool IsSuppressed(Line line) =>
        (_disabledLines ??= Markers.DisabledLines(Text)).Contains(line.Start)
        || Settings.IgnoredLines?.Find(Text.GetString(line.Start, line.End), _ignoreLinesTime ??= new Stopwatch()) >= 0;
}
