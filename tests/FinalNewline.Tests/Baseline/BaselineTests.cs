using FinalNewline.Baseline;

namespace FinalNewline.Tests.Baseline;

[TestClass]
public sealed class BaselineTests : IDisposable
{
    private const string Heading = "finalnewline-baseline 1\n";

    private readonly Sandbox _sandbox = new(Sandbox.StandardRules);

    private string Stored => _sandbox.Read(BaselineFile.Name);

    public void Dispose() => _sandbox.Dispose();

    [TestMethod]
    public void Version_1_is_written_and_read_as_this()
    {
        const string Version1 = Heading + "B/\u00c3\u00a9 50%25.txt FNL004 2\na.txt FNL001\na.txt FNL003\n";
        _sandbox.Write("a.txt", "a\r\nb");
        _sandbox.Write("B/é 50%.txt", "a \nb \n");

        Record();

        Assert.AreEqual(Version1, Stored);
        foreach (var saved in new[] { Version1, "\u00ef\u00bb\u00bf" + Version1.Replace("\n", "\r\n"), Version1.TrimEnd() })
        {
            _sandbox.Write(BaselineFile.Name, saved);
            Assert.AreEqual("", _sandbox.Fix().Codes());
        }

        Assert.AreEqual("a\r\nb", _sandbox.Read("a.txt"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void Any_file_name_is_fine()
    {
        Array.ForEach(["a\nb", " a ", "a FNL004 1", "<<<<<<< HEAD", "a\\b\t", "%0A"], name => _sandbox.Write(name, "a \n"));

        Record();

        Assert.AreEqual(6, _sandbox.Check().Files.Sum(file => file.HeldBack));
    }

    [TestMethod]
    public void Above_its_count_all_of_a_files_faults_of_that_rule_are_reported_and_fixed_and_no_others()
    {
        _sandbox.Write("a.txt", "a \nb");
        Record();
        _sandbox.Write("a.txt", "new \na \nb");

        Assert.MatchesRegex("on 2 lines .* The baseline allows 1", _sandbox.Check().Diagnostics().Single().Message);
        _sandbox.Fix();
        Assert.AreEqual("new\na\nb", _sandbox.Read("a.txt"));
        Assert.AreEqual("FNL001", _sandbox.Run(options => options.UsesBaseline = false).Codes());
    }

    [TestMethod]
    public void Pruning_only_lowers_and_removes()
    {
        _sandbox.Write(BaselineFile.Name, Heading + "clean FNL001\nfewer FNL004 5\ngone FNL001\nmore FNL004 1\nmore TEAM1 3\n");
        Array.ForEach(["fewer", "more", "new"], name => _sandbox.Write(name, "a \nb \n"));
        _sandbox.Write("clean", "a\n");

        Record(onlyLowers: true);

        Assert.AreEqual(Heading + "fewer FNL004 2\nmore FNL004 1\nmore TEAM1 3\n", Stored);
    }

    [TestMethod]
    public void Runs_at_the_same_time_lose_no_entry()
    {
        var names = Enumerable.Range(0, 12).Select(i => _sandbox.Write($"P{i}/a.txt", "a")).ToArray();

        Task.WaitAll([.. names.Select(name => Task.Factory.StartNew(() => Record(onlyLowers: false, name), TaskCreationOptions.LongRunning))]);

        Assert.AreEqual("", _sandbox.Check().Codes());
    }

    [TestMethod]
    [DataRow(Heading + "<<<<<<< HEAD\na.txt FNL004 1\n=======\na.txt FNL004 9\n>>>>>>> topic\n", 2, "merge conflict")]
    [DataRow(Heading + "a.txt FNL004 1\nb.txt FNL004 many\n", 3, "is not a path")]
    [DataRow(Heading + "a.txt FNL004 1\n\u00e9.txt FNL001\n", 3, "UTF-8")]
    [DataRow("finalnewline-baseline 2\na.txt FNL004 1\n", 1, "newer")]
    [DataRow("a.txt FNL004 1\n", 1, "finalnewline-baseline 1")]
    public void A_damaged_baseline_hides_nothing_and_nothing_is_written(string stored, int line, string cause)
    {
        _sandbox.Write(BaselineFile.Name, stored);
        _sandbox.Write("a.txt", "a \n");

        var run = _sandbox.Fix();
        Record();

        Assert.AreEqual("FNL907 FNL004", run.Codes());
        Assert.AreEqual(line, run.Diagnostics()[0].Position.Line);
        Assert.Contains(cause, run.Diagnostics()[0].Message);
        Assert.AreEqual((stored, "a \n"), (Stored, _sandbox.Read("a.txt")));
    }

    [TestMethod]
    [DataRow("a.txt FNL004\n")]
    [DataRow("a.txt FNL004 5\na.txt FNL004 1\n")]
    public void A_lost_or_doubled_count_allows_no_more(string lines)
    {
        _sandbox.Write(BaselineFile.Name, Heading + lines);
        _sandbox.Write("a.txt", "a \nb \n");

        Assert.AreEqual("FNL004", _sandbox.Check().Codes());
    }

    private void Record(bool onlyLowers = false, params string[] names)
    {
        var run = _sandbox.Run(options => options.UsesBaseline = false, names);
        new BaselineRecorder(run.Files, run.BaselinePlaces, run.Options, onlyLowers, names.Length > 0 ? [] : [_sandbox.Root], true).Record();
    }
}
