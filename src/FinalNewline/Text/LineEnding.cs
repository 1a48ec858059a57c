namespace FinalNewline;

/// <summary>What ends a line.</summary>
public enum LineEnding
{
    /// <summary>Nothing: the text ends there.</summary>
    None,

    /// <summary>A line feed, as on Linux and macOS.</summary>
    Lf,

    /// <summary>A carriage return and a line feed, as on Windows.</summary>
    CrLf,

    /// <summary>A carriage return alone.</summary>
    Cr,
}
