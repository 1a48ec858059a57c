namespace FinalNewline.Planning;

/// <summary>The old faults of one rule that one file may keep.</summary>
internal sealed class Allowance(int count)
{
    public static readonly Allowance WholeFile = new(int.MaxValue);

    /// <summary>The file passes while it has no more faults than this.</summary>
    public readonly int Count = count;

    public bool CoversAll(int faults) => faults <= Count;
}
