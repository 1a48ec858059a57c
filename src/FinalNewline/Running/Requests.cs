using FinalNewline.Files;
using FinalNewline.Planning;

namespace FinalNewline.Running;

internal static class Requests
{
    /// <summary>Returns each file once, with the name that it has on disk, in the ordinal order of the paths.</summary>
    public static List<FileRequest> SortedAndDistinct(List<FileRequest> requests)
    {
        var byPath = new Dictionary<string, FileRequest>(Paths.Comparer);
        var names = Paths.IgnoresCase ? new DiskNames() : null;
        foreach (var given in requests)
        {
            var request = names is null || given.Source is MemorySource ? given : given.WithPath(names.Of(given.Path));

            // A file that is listed twice is generated if either listing says so.
            if (request.IsAutoGen || !byPath.ContainsKey(request.Path))
            {
                byPath[request.Path] = request;
            }
        }

        var distinct = new List<FileRequest>(byPath.Values);
        distinct.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        return distinct;
    }
}
