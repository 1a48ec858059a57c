using FinalNewline.Files;

namespace FinalNewline.Cache;

/// <summary>What a whole project came to. It holds while the question is the same and none of its inputs has changed.</summary>
internal sealed class CachedReport(string key, List<FileStamp> inputs, byte[] bytes)
{
    /// <summary>A hash of the question: the task's parameters and items.</summary>
    public readonly string Key = key;

    /// <summary>Every file that was looked at or looked for, but Git's index.</summary>
    public readonly List<FileStamp> Inputs = inputs;

    /// <summary>The front end encodes it.</summary>
    public readonly byte[] Bytes = bytes;
}
