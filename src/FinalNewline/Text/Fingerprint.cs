using System.Globalization;
using System.Runtime.CompilerServices;

namespace FinalNewline.Text;

/// <summary>
/// An FNV-1a hash. string.GetHashCode cannot be stored, because it differs between processes.
/// In a new process, the first call takes about 0.3 ms, and the first call of SHA256 takes about 9 ms.
/// </summary>
internal static class Fingerprint
{
    private const ulong Start = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    [MethodImpl(Hot.Loop)]
    public static string Of(string text)
    {
        var hash = Start;
        foreach (var c in text)
        {
            hash = unchecked((hash ^ c) * Prime);
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    /// <summary>Eight bytes at a time, for speed.</summary>
    [MethodImpl(Hot.Loop)]
    public static long Of(byte[] bytes, int length)
    {
        var hash = Start;
        for (var i = 0; i < length; i += length - i >= sizeof(ulong) ? sizeof(ulong) : 1)
        {
            hash = unchecked((hash ^ (length - i >= sizeof(ulong) ? BitConverter.ToUInt64(bytes, i) : bytes[i])) * Prime);
            hash ^= hash >> 32;
        }

        return unchecked((long)hash);
    }
}
