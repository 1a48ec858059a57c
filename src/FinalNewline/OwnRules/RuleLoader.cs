using System.Reflection;

namespace FinalNewline.OwnRules;

/// <summary>
/// Loads one rule assembly, and those beside it that it uses. They are loaded from their bytes, so no file stays locked and a
/// rule project can be rebuilt while MSBuild's nodes live on.
/// </summary>
internal sealed class RuleLoader(string folder)
{
    // netstandard2.0 does not name this type, and .NET Framework does not have it.
    private static readonly Type? ContextType = Type.GetType("System.Runtime.Loader.AssemblyLoadContext, System.Runtime.Loader");

    private static readonly Assembly Engine = typeof(WhitespaceRule).Assembly;

    private readonly Dictionary<string, Assembly> _assemblies = [];

    // In a context of their own, the rule's assemblies win against the host's of the same names, such as MSBuild's Newtonsoft.Json.
    // The second argument lets the runtime unload them.
    private readonly object? _context = ContextType?.GetConstructor([typeof(string), typeof(bool)])?.Invoke(["FinalNewline rules", true]);

    private static EventInfo ResolvingEvent => ContextType!.GetEvent("Resolving")!;

    private Delegate ResolvingHandler =>
        Delegate.CreateDelegate(ResolvingEvent.EventHandlerType!, this, new Func<object, AssemblyName, Assembly?>(ResolveInContext).Method);

    /// <exception cref="BadImageFormatException">The bytes are no .NET assembly.</exception>
    public Assembly LoadMain(byte[] bytes)
    {
        lock (_assemblies)
        {
            var main = Load(bytes);
            if (_context is null)
            {
                AppDomain.CurrentDomain.AssemblyResolve += ResolveInDomain;
            }
            else
            {
                ResolvingEvent.AddEventHandler(_context, ResolvingHandler);
            }

            return main;
        }
    }

    /// <summary>Lets the runtime free the assemblies once no rule of theirs is in use. .NET Framework cannot.</summary>
    public void Unload()
    {
        if (_context is not null)
        {
            // The handler would keep this object alive, and with it the assemblies.
            ResolvingEvent.RemoveEventHandler(_context, ResolvingHandler);
            ContextType!.GetMethod("Unload")!.Invoke(_context, null);
        }
    }

    // A package may bring its own copy of a part of .NET, for older runtimes. The running one's must win.
    private static bool IsPartOfRuntime(string name) =>
        File.Exists(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location) ?? "", name + ".dll"));

    private Assembly Load(byte[] bytes)
    {
        var assembly = _context is null ? Assembly.Load(bytes) : LoadIntoContext(bytes);
        _assemblies[assembly.GetName().Name!] = assembly;

        // A context asks the host for whatever it does not hold yet, so the neighbours must be there before they are needed.
        foreach (var reference in _context is null ? [] : assembly.GetReferencedAssemblies())
        {
            if (reference.Name is not null && !IsPartOfRuntime(reference.Name))
            {
                FindBeside(reference.Name);
            }
        }

        return assembly;
    }

    private Assembly LoadIntoContext(byte[] bytes)
    {
        try
        {
            return (Assembly)ContextType!.GetMethod("LoadFromStream", [typeof(Stream)])!.Invoke(_context, [new MemoryStream(bytes)])!;
        }
        catch (TargetInvocationException wrapped) when (wrapped.InnerException is { } error)
        {
            throw error;
        }
    }

    private Assembly? FindBeside(string name)
    {
        // A rule must derive from the very type that this engine has, whichever version it was compiled against.
        if (name == Engine.GetName().Name)
        {
            return Engine;
        }

        if (_assemblies.TryGetValue(name, out var known))
        {
            return known;
        }

        var path = Path.Combine(folder, name + ".dll");
        return File.Exists(path) ? Load(File.ReadAllBytes(path)) : null;
    }

    private Assembly? ResolveInContext(object context, AssemblyName name)
    {
        lock (_assemblies)
        {
            return name.Name is null ? null : FindBeside(name.Name);
        }
    }

    private Assembly? ResolveInDomain(object? sender, ResolveEventArgs request)
    {
        lock (_assemblies)
        {
            var isFromRule = request.RequestingAssembly is { } requester && _assemblies.ContainsValue(requester);
            return isFromRule && new AssemblyName(request.Name).Name is { } name ? FindBeside(name) : null;
        }
    }
}
