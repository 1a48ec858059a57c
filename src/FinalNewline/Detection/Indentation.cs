namespace FinalNewline.Detection;

/// <summary>A size of 0 is unknown. <paramref name="declaredBy"/> names the modeline that said so, if one did.</summary>
internal sealed class Indentation(IndentStyle style, int size, string? declaredBy = null)
{
    public IndentStyle Style => style;

    public int Size => size;

    public override string ToString() =>
        style.ToString().ToLowerInvariant() + (size > 0 ? $", size {size}" : "") + (declaredBy is null ? "" : $" ({declaredBy})");
}
