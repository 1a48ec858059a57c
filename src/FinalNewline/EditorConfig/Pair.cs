namespace FinalNewline.EditorConfig;

/// <summary>A <c>key = value</c> line and its location. The value keeps its letter case.</summary>
internal sealed class Pair(Section section, int line, string writtenKey, string value)
{
    public readonly Section Section = section;
    public readonly int Line = line;
    public readonly string WrittenKey = writtenKey;
    public readonly string Key = writtenKey.ToLowerInvariant();
    public readonly string Value = value;

    public bool Is(string value) => Value.Equals(value, StringComparison.OrdinalIgnoreCase);
}
