using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;
using FinalNewline.Results;

namespace FinalNewline.Baseline;

/// <summary>
/// A file's baseline is beside its topmost <c>.editorconfig</c>. One above the work tree does not count: colleagues do not have it.
/// </summary>
internal sealed class BaselinePlaces(ConfigTree configs)
{
    private readonly Dictionary<ConfigFile, string> _byNearestConfig = [];

    /// <summary>Any thread may call it.</summary>
    public string? Of(string file)
    {
        lock (_byNearestConfig)
        {
            return Find(file);
        }
    }

    /// <summary>The files of each baseline, by its path.</summary>
    public Dictionary<string, List<FileResult>> Group(IEnumerable<FileResult> files)
    {
        var groups = new Dictionary<string, List<FileResult>>();
        foreach (var file in files)
        {
            if (Of(file.Path) is { } place)
            {
                groups.GetOrAdd(place, _ => []).Add(file);
            }
        }

        return groups;
    }

    private string? Find(string file)
    {
        var chain = configs.ChainOf(Path.GetDirectoryName(file));
        if (chain.Length == 0)
        {
            return null;
        }

        var nearest = chain[chain.Length - 1];
        if (!_byNearestConfig.TryGetValue(nearest, out var place))
        {
            var top = chain.Length > 1 ? WorkTrees.TopOf(Path.GetDirectoryName(nearest.Path)) : null;
            place = Array.Find(chain, config => top is null || Paths.IsIn(config.Path, top)).Folder + BaselineFile.Name;
            _byNearestConfig[nearest] = place;
        }

        return place;
    }
}
