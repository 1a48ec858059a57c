namespace FinalNewline.Package.Tests.Build;

[TestClass]
public sealed class SampleTests
{
    [TestMethod]
    [DataRow("Checking", "Greeter.cs", "Greeter.cs error FNL004")]
    [DataRow("Fixing", "Query.cs", "Fixing.csproj warning FNL100")]
    [DataRow("Solution", "Library/Answer.cs", "Library.csproj warning FNL100")]
    public void A_sample_does_what_it_says(string sample, string file, string diagnostic)
    {
        using var workspace = new Workspace();
        var samples = Path.Combine(Repository.Root, "samples");
        foreach (var name in Directory.GetFiles(samples, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(samples, path)))
        {
            if (name != "nuget.config" && !name.Split(Path.DirectorySeparatorChar).Any(folder => folder is "bin" or "obj"))
            {
                workspace.Write(name, File.ReadAllText(Path.Combine(samples, name)).Replace(ReleaseVersion(), Packages.Version));
            }
        }

        workspace.Write($"{sample}/{file}", workspace.Read($"{sample}/{file}").Replace(";", "; "));

        workspace.Build(sample, "-p:CI=false").Reports(diagnostic).Exits(sample == "Checking" ? 1 : 0);
    }

    // The samples must ask for the version that a plain pack makes.
    private static string ReleaseVersion() =>
        System.Xml.Linq.XDocument.Load(Path.Combine(Repository.Root, "Directory.Build.props")).Descendants("Version").Single().Value;
}
