namespace FinalNewline.Results;

/// <summary>An ending that a file has from Git, against <c>end_of_line</c>.</summary>
internal sealed class GitEnding(LineEnding ending, bool isByAttribute, bool isNeeded)
{
    public readonly LineEnding Ending = ending;

    /// <summary>An <c>eol</c> attribute prescribes it, rather than the settings of this machine.</summary>
    public readonly bool IsByAttribute = isByAttribute;

    /// <summary>The file would break with the other one.</summary>
    public readonly bool IsNeeded = isNeeded;

    /// <summary>The commands that check the file out again name an object, and so depend on this.</summary>
    public bool IsInSha256Repository;
}
