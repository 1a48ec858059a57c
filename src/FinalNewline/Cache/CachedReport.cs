using FinalNewline.Files;

namespace FinalNewline.Cache;

/// <summary>The last report of a project. It is valid while the task's parameters and all its inputs are unchanged.</summary>
internal sealed class CachedReport(string key, List<FileStamp> inputs, byte[] bytes)
{
    /// <summary>A hash of the task's parameters and items.</summary>
    public readonly string Key = key;

    /// <summary>Every file that the check read or searched for, except Git's index.</summary>
    public readonly List<FileStamp> Inputs = inputs;

    /// <summary>The report, as the task has encoded it.</summary>
    public readonly byte[] Bytes = bytes;
}
