namespace FinalNewline.Tool.Detection;

internal enum IndentStyle
{
    Unknown,
    Spaces,
    Tabs,
    Mixed,
}

/// <summary>A size of 0 is unknown. <paramref name="DeclaredBy"/> names the modeline that said so, if one did.</summary>
internal sealed record Indentation(IndentStyle Style, int Size, string? DeclaredBy = null)
{
    public override string ToString() =>
        Style.ToString().ToLowerInvariant() + (Size > 0 ? $", size {Size}" : "") + (DeclaredBy is null ? "" : $" ({DeclaredBy})");
}
