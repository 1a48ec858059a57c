namespace FinalNewline.Planning;

/// <summary>The old faults of one rule that one file may keep: all of them, a number of them, or those with certain marks.</summary>
internal sealed class Allowance
{
    public readonly string Code;

    /// <summary>From baseline format 1: the file passes while it has no more faults than this.</summary>
    public readonly int? Count;

    /// <summary>One for each old fault, in rising order. <c>Analysis/Marks</c> says what a mark is.</summary>
    public readonly long[]? Marks;

    private Allowance(string code, int? count, long[]? marks)
    {
        Code = code;
        Count = count;
        Marks = marks;
    }

    public bool IsForWholeFile => Count is null && Marks is null;

    public static Allowance ForWholeFile(string code) => new(code, null, null);

    public static Allowance ForCount(string code, int count) => new(code, count, null);

    public static Allowance ForMarks(string code, List<long> marks)
    {
        var sorted = marks.ToArray();
        Array.Sort(sorted);
        return new Allowance(code, null, sorted);
    }

    /// <summary>Whether it holds back that many faults, wherever they are.</summary>
    public bool CoversAny(int faults) => IsForWholeFile || faults <= Count;

    /// <summary>The part of a count that so many faults use. An allowance for the whole file is always used whole.</summary>
    public Allowance UsedBy(int faults) => faults < Count ? ForCount(Code, faults) : this;

    /// <summary>Joins the allowances that the two sides of a merge have for one file and rule.</summary>
    public Allowance Merge(Allowance other)
    {
        if (Marks is not null && other.Marks is not null)
        {
            return ForMarks(Code, Union(Marks, other.Marks));
        }

        // Of two counts the lower hides less. Against another kind a count yields, since the other was recorded later.
        if (Count is not null)
        {
            return other.Count > Count ? this : other;
        }

        return other.IsForWholeFile ? other : this;
    }

    // A mark that is in both lists is one fault, not two.
    private static List<long> Union(long[] left, long[] right)
    {
        var union = new List<long>(left);
        var next = 0;
        foreach (var mark in right)
        {
            while (next < left.Length && left[next] < mark)
            {
                next++;
            }

            if (next < left.Length && left[next] == mark)
            {
                next++;
            }
            else
            {
                union.Add(mark);
            }
        }

        return union;
    }
}
