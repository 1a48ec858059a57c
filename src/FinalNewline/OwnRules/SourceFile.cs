using FinalNewline.Rules;

namespace FinalNewline;

/// <summary>A file as a <see cref="WhitespaceRule"/> sees it.</summary>
public sealed class SourceFile
{
    private readonly Document _document;

    internal SourceFile(Document document)
    {
        _document = document;
        Lines = document.Text.Lines().Select((line, index) => new SourceLine(document, line, index + 1)).ToList().AsReadOnly();
    }

    /// <summary>Gets its full path.</summary>
    public string Path => _document.Path;

    /// <summary>Gets the language as a value of <c>finalnewline_language</c>, such as <c>csharp</c>, or <c>unknown</c>.</summary>
    public string Language => _document.Language.Name;

    /// <summary>Gets its lines. No empty line follows a final newline.</summary>
    public IReadOnlyList<SourceLine> Lines { get; }

    /// <summary>Looks up any <c>.editorconfig</c> key, the rule's own included.</summary>
    /// <param name="key">The key, in any letter case.</param>
    /// <returns>Its value as it is written, or null where it is absent or <c>unset</c>.</returns>
    public string? GetSetting(string key) =>
        _document.Settings[(key ?? throw new ArgumentNullException(nameof(key))).ToLowerInvariant()]?.Value;
}
