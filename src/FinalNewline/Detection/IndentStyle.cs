namespace FinalNewline;

/// <summary>What a text's lines are indented with.</summary>
public enum IndentStyle
{
    /// <summary>No line is indented.</summary>
    Unknown,

    /// <summary>Mostly spaces.</summary>
    Spaces,

    /// <summary>Mostly tabs.</summary>
    Tabs,

    /// <summary>Each of the two on more than a quarter of the indented lines.</summary>
    Mixed,
}
