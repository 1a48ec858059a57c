using FinalNewline.Planning;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>The entries of one file in a baseline: one for each rule with old faults, and a line sample that identifies the file.</summary>
internal sealed class FileEntries
{
    public readonly List<Allowance> Allowances = new(1);

    /// <summary>This is null in format 1, which therefore cannot follow a move.</summary>
    public LineSample? LineSample;

    public Allowance? this[string code] => Allowances.Find(allowance => allowance.Code == code);

    /// <summary>A second entry for the same rule comes from the other side of a merge, and is merged with the first.</summary>
    public void Add(Allowance allowance)
    {
        var index = Allowances.FindIndex(other => other.Code == allowance.Code);
        if (index < 0)
        {
            Allowances.Add(allowance);
        }
        else
        {
            Allowances[index] = Allowances[index].Merge(allowance);
        }
    }
}
