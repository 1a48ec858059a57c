using System.Text.RegularExpressions;
using FinalNewline.Files;
using Microsoft.Build.Framework;

namespace FinalNewline.Build;

/// <summary>
/// The OpenAPI documents that the build writes: <c>NAME.json</c>, and <c>NAME_DOCUMENT.json</c> for any further one.
/// The SDK lists them under <c>obj</c>, but not before the first build of a fresh clone.
/// </summary>
internal sealed class ApiDocuments(string folder, ITaskItem item)
{
    private readonly string _name = NameOf(item);

    public bool Has(string path)
    {
        var name = Path.GetFileName(path);
        if (!Paths.Comparer.Equals(Path.GetDirectoryName(path), folder) || !name.EndsWith(".json", StringComparison.Ordinal))
        {
            return false;
        }

        // A file of the team's may start with the same name, so its text decides.
        return name == _name + ".json"
            || (name.StartsWith(_name + "_", StringComparison.Ordinal)
                && Regex.IsMatch(FileReader.TextOrEmpty(path), "\\A\\{\\s*\"(openapi|swagger|x-generator)\""));
    }

    private static string NameOf(ITaskItem item)
    {
        var options = item.GetMetadata("Options");
        var given = options.Length == 0 ? "" : Regex.Match(options, "--file-name[ =:]+\"?([-\\w]+)").Groups[1].Value;
        return given.Length > 0 ? given : item.GetMetadata("Project");
    }
}
