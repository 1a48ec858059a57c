namespace FinalNewline.Git;

/// <summary>
/// Git gave no answer. It is an exception so that no caller can take it for an empty one. The message can follow a colon.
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
