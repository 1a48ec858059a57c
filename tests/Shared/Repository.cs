[assembly: Parallelize(Scope = ExecutionScope.MethodLevel)]

namespace FinalNewline.Testing;

internal static class Repository
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "FinalNewline.Build.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
