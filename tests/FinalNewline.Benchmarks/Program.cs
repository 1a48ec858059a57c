using FinalNewline.Benchmarks;

// Without an argument: every figure of docs/performance.md, on generated files. With a folder: the peers on that one, which is only read.
if (args is not ([] or [_]) || (args is [var path] && !Directory.Exists(path)))
{
    Console.Error.WriteLine("Give no argument, or one folder that exists.");
    return 2;
}

var scratch = Directory.CreateTempSubdirectory("fnl-benchmarks-");
try
{
    Console.WriteLine($"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.OSDescription}, .NET {Environment.Version}");
    var comparisons = new Comparisons(scratch.FullName);
    if (args is [var folder])
    {
        comparisons.Peers(Path.GetFullPath(folder));
        return 0;
    }

    comparisons.NoOpBuild();
    var corpus = Corpus.Create(comparisons.In("small"), 2_000);
    comparisons.Peers(corpus);
    comparisons.Growth(corpus, Corpus.Create(comparisons.In("large"), 20_000));
    return 0;
}
finally
{
    // Git's objects are read-only, which stops a delete on Windows.
    Array.ForEach(scratch.GetFiles("*", SearchOption.AllDirectories), file => file.IsReadOnly = false);
    scratch.Delete(recursive: true);
}
