using FinalNewline.Baseline;
using FinalNewline.Running;

namespace FinalNewline.Tests.Baseline;

[TestClass]
public sealed class MoveTests : IDisposable
{
    private static readonly string Old = "class A \n{\n" + string.Concat(Enumerable.Range(0, 60).Select(i => $"    int field{i};\n")) + "}";

    private readonly Sandbox _sandbox = new(Sandbox.StandardRules);

    public MoveTests()
    {
        _sandbox.Write("Old/A.cs", Old);
        _sandbox.Record();
    }

    public void Dispose() => _sandbox.Dispose();

    [TestMethod]
    public void A_moved_and_edited_file_keeps_its_entries_and_pruning_writes_its_new_path()
    {
        File.Delete(_sandbox["Old/A.cs"]);
        _sandbox.Write("New/B.cs", "// New \n" + Old.Replace("field1", "renamed"));

        Assert.AreEqual("New/B.cs:1 FNL004", _sandbox.Faults());
        _sandbox.Prune();

        Assert.DoesNotContain("Old/A.cs", _sandbox.Read(BaselineFile.Name));
        Assert.AreEqual("New/B.cs:1 FNL004", _sandbox.Faults());
    }

    [TestMethod]
    public void A_copy_takes_none()
    {
        _sandbox.Write("New/A.cs", Old);
        Assert.AreEqual("New/A.cs:63 FNL001, New/A.cs:1 FNL004", _sandbox.Faults());

        File.Move(_sandbox["Old/A.cs"], _sandbox["New/B.cs"]);
        Assert.AreEqual("New/B.cs:63 FNL001, New/B.cs:1 FNL004", _sandbox.Faults());
    }

    [TestMethod]
    public void An_unrelated_file_of_the_same_name_takes_none()
    {
        File.Delete(_sandbox["Old/A.cs"]);
        _sandbox.Write("New/A.cs", "class A \n{\n    string other;\n}");

        Assert.AreEqual("FNL001 FNL004", _sandbox.Check().Codes());
    }

    [TestMethod]
    public void A_build_remembers_a_move_and_sees_when_it_becomes_a_copy()
    {
        File.Move(_sandbox["Old/A.cs"], _sandbox["B.cs"]);
        _sandbox.Age();
        Assert.AreEqual("", Build("B.cs").Codes());
        Assert.IsTrue(Build("B.cs").Files[0].IsFromCache);

        _sandbox.Write("C.cs", Old);
        Assert.AreEqual("FNL001 FNL004", Build("B.cs", "C.cs").Codes());

        _sandbox.Write("Old/A.cs", Old);
        Assert.AreEqual("FNL001 FNL004", Build("B.cs").Codes());

        RunResult Build(params string[] names) => _sandbox.RunCached(configure: null, host: null, names);
    }
}
