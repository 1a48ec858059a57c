using FinalNewline.Planning;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>What a baseline holds of one file: an entry for each rule with old faults, and a sketch to know the file by.</summary>
internal sealed class FileEntries
{
    public readonly List<Allowance> Allowances = new(1);

    /// <summary>Null for entries from format 1, which therefore cannot follow a move.</summary>
    public LineSample? LineSample;

    public Allowance? this[string code] => Allowances.Find(allowance => allowance.Code == code);

    /// <summary>A second entry for one rule comes from the other side of a merge, and is joined with the first.</summary>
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
