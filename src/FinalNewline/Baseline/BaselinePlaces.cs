using FinalNewline.EditorConfig;
using FinalNewline.Files;
using FinalNewline.Git;

namespace FinalNewline.Checking;

/// <summary>A file's baseline is beside its topmost <c>.editorconfig</c>. One above the work tree does not count: colleagues do not have it.</summary>
internal sealed class BaselinePlaces(ConfigTree configs)
{
    private readonly Dictionary<ConfigFile, string> _byNearestConfig = [];

    /// <summary>May be called from any thread.</summary>
    public string? Of(string file)
    {
        lock (_byNearestConfig)
        {
            return Find(file);
        }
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
            _byNearestConfig[nearest] = place = Array.Find(chain, config => top is null || Paths.IsIn(config.Path, top)).Folder + BaselineFile.Name;
        }

        return place;
    }

    public Dictionary<string, List<FileJob>> Group(List<FileJob> jobs)
    {
        var groups = new Dictionary<string, List<FileJob>>();
        foreach (var job in jobs)
        {
            if (Of(job.Path) is { } place)
            {
                (groups.TryGetValue(place, out var group) ? group : groups[place] = []).Add(job);
            }
        }

        return groups;
    }
}
