using System.Globalization;

namespace FinalNewline.Text;

/// <summary>FNV-1a: string.GetHashCode differs between processes, and the cryptographic hashes take longer to load than a small project to check.</summary>
internal static class Fingerprint
{
    public static string Of(string text)
    {
        var hash = 14695981039346656037;
        foreach (var c in text)
        {
            hash = unchecked((hash ^ c) * 1099511628211);
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
