namespace FinalNewline.Git;

/// <summary>
/// Git failed. This is an exception so that no caller can mistake it for an empty answer. The message can follow a colon.
/// </summary>
internal sealed class GitFailure(GitFailureKind kind, string reason) : Exception(reason)
{
    public readonly GitFailureKind Kind = kind;
}

internal enum GitFailureKind
{
    Absent,
    NoRepository,
    Refused,
    TimedOut,
}
