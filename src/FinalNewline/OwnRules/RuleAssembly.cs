using System.Reflection;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.OwnRules;

/// <summary>An assembly of a team's rules. A new build of it replaces the old one, since MSBuild's nodes live for hours.</summary>
internal sealed class RuleAssembly(string path, string identity, RuleLoader loader, Assembly main)
{
    private static readonly Dictionary<string, RuleAssembly> LoadedByPath = new(Paths.Comparer);

    private readonly string _path = path;
    private readonly RuleLoader _loader = loader;

    // It differs when the assembly or one beside it does.
    private readonly string _identity = identity;

    private Guid BuildId => main.ManifestModule.ModuleVersionId;

    /// <summary>Only what the user has named is ever loaded.</summary>
    /// <exception cref="RuleException">One does not load, or contains no rule that can be used.</exception>
    public static List<OwnRule> LoadRules(IEnumerable<string> paths, out string identity)
    {
        // Copies of one assembly count once.
        var assemblies = paths.Select(Load).GroupBy(assembly => assembly.BuildId).Select(copies => copies.First()).ToList();
        identity = string.Concat(assemblies.Select(assembly => assembly._identity));
        var rules = assemblies.SelectMany(assembly => assembly.CreateRules()).ToList();
        try
        {
            return OwnRule.From(rules);
        }
        catch (RuleException error)
        {
            var sources = string.Join(" or ", assemblies.Select(assembly => assembly._path));
            throw new RuleException($"{error.Message} It comes from {sources}.");
        }
    }

    private static RuleAssembly Load(string path)
    {
        try
        {
            InputTracker.Add(path);
            var bytes = File.ReadAllBytes(path);
            var folder = Paths.FolderOf(path);
            var neighbours = InputTracker.FilesIn(folder, "*.dll").Select(FileStamp.Of).ToList();
            neighbours.ForEach(InputTracker.Add);
            var identity = Prose.Number(Fingerprint.Of(bytes, bytes.Length))
                + Fingerprint.Of(string.Concat(neighbours.Select(file => $"{file.Path}|{file.State}|{file.Time}|")));
            lock (LoadedByPath)
            {
                if (LoadedByPath.TryGetValue(path, out var earlier) && earlier._identity == identity)
                {
                    return earlier;
                }

                var loader = new RuleLoader(folder);
                var loaded = new RuleAssembly(path, identity, loader, loader.LoadMain(bytes));
                LoadedByPath[path] = loaded;
                earlier?._loader.Unload();
                return loaded;
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is BadImageFormatException)
        {
            var cause = error switch
            {
                BadImageFormatException => "it is not a .NET assembly",
                _ when FileErrors.IsMissing(error) => "it does not exist",
                _ => FileErrors.Cause(error),
            };
            throw new RuleException($"The rules of {path} could not be loaded: {cause}.");
        }
    }

    private List<WhitespaceRule> CreateRules()
    {
        var rules = new List<WhitespaceRule>();
        var subject = "The rules";
        try
        {
            foreach (var type in main.GetTypes().Where(type => !type.IsAbstract && typeof(WhitespaceRule).IsAssignableFrom(type)))
            {
                subject = "The rule " + type.FullName;
                rules.Add((WhitespaceRule)Activator.CreateInstance(type, nonPublic: true)!);
            }
        }
        catch (Exception error)
        {
            var cause = (error as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? error;
            throw new RuleException($"{subject} of {_path} could not be loaded ({RuleException.Describe(cause)}).");
        }

        if (rules.Count == 0)
        {
            throw new RuleException($"{_path} contains no class that derives from {typeof(WhitespaceRule).FullName}.");
        }

        return rules;
    }
}
