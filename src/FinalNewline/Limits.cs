namespace FinalNewline;

/// <summary>Past one of these the answer is FNL905. Below them, time and memory are linear in the input.</summary>
internal static class Limits
{
    public const int TextFileBytes = 64 << 20;
    public const int FixedFileBytes = 256 << 20;
    public const int ConfigFileBytes = 4 << 20;
    public const int SectionNameLength = 4096;
    public const int BraceNesting = 64;
    public const int RegexSecondsPerFile = 1;
}

/// <summary>The message says which limit was passed, as the start of a sentence.</summary>
internal sealed class LimitException(string message) : Exception(message);
