using FinalNewline.Detection;
using FinalNewline.Languages;
using FinalNewline.Text;

namespace FinalNewline;

/// <summary>The indentation, line endings and encoding that a text has, whatever any rule says.</summary>
public sealed class TextStyle
{
    private TextStyle(TextFile text, string? fileName, bool hasEncoding)
    {
        var indentation = IndentDetector.Detect(text, Catalog.OfName(fileName ?? ""));
        IndentStyle = indentation.Style;
        IndentSize = indentation.Size > 0 ? indentation.Size : null;
        LineEnding = text.Survey.Endings > 0 ? text.Survey.CommonestEnding : LineEnding.None;
        HasMixedLineEndings = text.Survey.Count(LineEnding) < text.Survey.Endings;
        HasFinalNewline = text.EndsInLineEnding;
        Charset = hasEncoding && text.FirstInvalid < 0 && !text.ContainsNul ? text.Encoding.Charset() : null;
    }

    /// <summary>Gets what its lines are indented with. A Vim modeline or Emacs variables outrank what is measured.</summary>
    public IndentStyle IndentStyle { get; }

    /// <summary>Gets the commonest step into a block, in columns, or null if nothing shows it.</summary>
    public int? IndentSize { get; }

    /// <summary>Gets its commonest line ending, or <see cref="LineEnding.None"/> if it has none.</summary>
    public LineEnding LineEnding { get; }

    /// <summary>Gets whether it has others too.</summary>
    public bool HasMixedLineEndings { get; }

    /// <summary>Gets whether it ends in a line ending.</summary>
    public bool HasFinalNewline { get; }

    /// <summary>
    /// Gets its encoding: <c>utf-8</c>, <c>utf-8-bom</c>, <c>utf-16le</c>, <c>utf-16be</c>, <c>utf-32le</c> or <c>utf-32be</c>.
    /// Null for a string, for binary data, and for a legacy code page, which is never guessed at.
    /// </summary>
    public string? Charset { get; }

    /// <summary>Looks at a file's bytes.</summary>
    /// <param name="content">The bytes.</param>
    /// <param name="fileName">Determines the language, so that literals and comments do not count as indentation.</param>
    /// <returns>What they are like.</returns>
    public static TextStyle DetectBytes(byte[] content, string? fileName = null) =>
        content is null ? throw new ArgumentNullException(nameof(content))
        : new(new TextFile(content, content.Length, expectUtf16: Array.IndexOf(content, (byte)0) >= 0), fileName, hasEncoding: true);

    /// <summary>Looks at a string.</summary>
    /// <param name="text">The text.</param>
    /// <param name="fileName">Determines the language, so that literals and comments do not count as indentation.</param>
    /// <returns>The detected style.</returns>
    public static TextStyle DetectText(string text, string? fileName = null)
    {
        var bytes = WideText.ToUtf8(text ?? throw new ArgumentNullException(nameof(text)));
        return new(new TextFile(bytes, bytes.Length), fileName, hasEncoding: false);
    }
}
