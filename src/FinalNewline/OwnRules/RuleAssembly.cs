using System.Reflection;
using FinalNewline.Diagnostics;
using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.OwnRules;

/// <summary>
/// An assembly of rules, and those beside it that it uses. They are loaded from their bytes, so no file stays locked
/// and a rule project can be rebuilt while MSBuild's nodes live on. Each new build of it is loaded beside the old ones.
/// </summary>
internal sealed class RuleAssembly
{
    /// <summary>Differs when the assembly or one beside it does.</summary>
    public readonly string Identity;

    private static readonly Dictionary<string, RuleAssembly> Loaded = [];

    private readonly string _path;
    private readonly Dictionary<string, Assembly> _assemblies = [];
    private readonly Assembly _main;

    private RuleAssembly(string path, byte[] bytes, string identity)
    {
        _path = path;
        Identity = identity;
        _main = Assembly.Load(bytes);
        _assemblies[_main.GetName().Name] = _main;
        AppDomain.CurrentDomain.AssemblyResolve += Resolve;
    }

    /// <summary>Only what the user has named is ever loaded.</summary>
    /// <exception cref="RuleException">One does not load, or holds no rule that can be used.</exception>
    public static List<OwnRule> LoadRules(IEnumerable<string> paths, out string identity)
    {
        var assemblies = paths.Select(Load).GroupBy(assembly => assembly._main.ManifestModule.ModuleVersionId)
            .Select(copies => copies.First()).ToList();
        identity = string.Concat(assemblies.Select(assembly => assembly.Identity));
        var rules = assemblies.SelectMany(assembly => assembly.CreateRules()).ToList();
        try
        {
            return OwnRule.From(rules);
        }
        catch (RuleException error)
        {
            throw new RuleException($"{error.Message} It comes from {string.Join(" or ", assemblies.Select(assembly => assembly._path))}.");
        }
    }

    private static RuleAssembly Load(string path)
    {
        try
        {
            var bytes = File.ReadAllBytes(path);
            var neighbours = Directory.GetFiles(Path.GetDirectoryName(path), "*.dll").OrderBy(file => file, StringComparer.Ordinal);
            var identity = Prose.Number(Fingerprint.Of(bytes, bytes.Length))
                + Fingerprint.Of(string.Concat(neighbours.Select(file => file + FileStamp.Of(file).State)));
            lock (Loaded)
            {
                return Loaded.TryGetValue(identity, out var assembly)
                    ? assembly
                    : Loaded[identity] = new RuleAssembly(path, bytes, identity);
            }
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error) || error is BadImageFormatException)
        {
            var cause = FileErrors.IsMissing(error) ? "it does not exist"
                : error is BadImageFormatException ? "it is no .NET assembly"
                : FileErrors.Cause(error);
            throw new RuleException($"The rules of {path} could not be loaded: {cause}.");
        }
    }

    private List<WhitespaceRule> CreateRules()
    {
        var subject = "The rules";
        try
        {
            var rules = new List<WhitespaceRule>();
            foreach (var type in _main.GetTypes().Where(type => !type.IsAbstract && typeof(WhitespaceRule).IsAssignableFrom(type)))
            {
                subject = "The rule " + type.FullName;
                rules.Add((WhitespaceRule)Activator.CreateInstance(type, nonPublic: true));
            }

            return rules.Count > 0
                ? rules
                : throw new RuleException($"{_path} holds no class that derives from {typeof(WhitespaceRule).FullName}.");
        }
        catch (Exception error) when (error is not RuleException)
        {
            var cause = (error as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? error;
            throw new RuleException($"{subject} of {_path} could not be loaded ({RuleException.Describe(cause)}).");
        }
    }

    // A rule must derive from the very type that this engine has, whichever version it was compiled against.
    private Assembly? Resolve(object sender, ResolveEventArgs request)
    {
        var name = new AssemblyName(request.Name).Name;
        var engine = typeof(WhitespaceRule).Assembly;
        lock (_assemblies)
        {
            if (!_assemblies.ContainsValue(request.RequestingAssembly))
            {
                return null;
            }

            var path = Path.Combine(Path.GetDirectoryName(_path), name + ".dll");
            if (name == engine.GetName().Name)
            {
                return engine;
            }

            if (_assemblies.TryGetValue(name, out var known))
            {
                return known;
            }

            if (File.Exists(path))
            {
                return _assemblies[name] = Assembly.Load(File.ReadAllBytes(path));
            }

            return null;
        }
    }
}
