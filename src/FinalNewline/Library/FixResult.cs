namespace FinalNewline;

/// <summary>Text that was fixed in memory.</summary>
/// <typeparam name="TContent">A string, or an array of bytes that belongs to the caller.</typeparam>
public sealed class FixResult<TContent>
    where TContent : class
{
    internal FixResult(TContent content, CheckResult result)
    {
        Content = content;
        Result = result;
    }

    /// <summary>Gets the fixed text, which equals the given one if nothing could be fixed.</summary>
    public TContent Content { get; }

    /// <summary>Gets whether it differs from the given one.</summary>
    public bool IsChanged => Result.FixedFiles.Count > 0;

    /// <summary>Gets the findings that are left, or why the text was skipped.</summary>
    public CheckResult Result { get; }
}
