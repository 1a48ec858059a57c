using FinalNewline.EditorConfig;
using FinalNewline.Languages;
using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Checking;

/// <summary>All the faults of one rule in one file, summed up so that the file's text can be let go.</summary>
internal sealed class Finding
{
    private const int MostDetails = 5;
    private const int ExcerptBytes = 240;

    public readonly ActiveRule Active;
    public readonly string Summary;
    public readonly Pair? Origin;
    public readonly Position Position;
    public readonly int Count;
    public readonly int SafeFixes;
    public readonly int UnsafeFixes;

    /// <summary>The first unsafe fix's.</summary>
    public readonly Hazard? Hazard;

    /// <summary>Only at <see cref="Detail.Occurrences"/>.</summary>
    public readonly List<Occurrence>? Occurrences;

    /// <summary>Only at <see cref="Detail.Excerpt"/>: the first fault's line, before the fault and from it on with its ending.</summary>
    public readonly string? ExcerptBefore;
    public readonly string? ExcerptAfter;

    /// <summary>The count in the baseline, where this finding is above it.</summary>
    public int? AllowedByBaseline;

    /// <summary>Takes faults that stand on their first.</summary>
    public Finding(Document document, ActiveRule active, IEnumerator<Fault> faults, Detail detail)
    {
        var text = document.Text;
        var first = faults.Current;
        var cursor = new PositionCursor(text);
        var details = new List<string>();
        Active = active;
        Origin = active.Rule.OriginOf(document.Settings, first) ?? active.Origin;
        Position = cursor.MoveTo(first.Offset);
        Occurrences = detail == Detail.Occurrences ? [] : null;
        do
        {
            var fault = faults.Current;
            Count++;
            SafeFixes += fault.IsFixable(allowUnsafe: false) ? 1 : 0;
            UnsafeFixes += fault.HasFix && fault.Hazard is not null ? 1 : 0;
            Hazard ??= fault.HasFix ? fault.Hazard : null;
            if (fault.Detail is not null && details.Count <= MostDetails && !details.Contains(fault.Detail))
            {
                details.Add(details.Count < MostDetails ? fault.Detail : "...");
            }

            Occurrences?.Add(new Occurrence(cursor.MoveTo(fault.Offset), fault.IsFixable(allowUnsafe: false), fault.HasFix));
        }
        while (faults.MoveNext());

        Summary = active.Rule.Describe(document, string.Join(", ", details), Count)
            + (text.IsDamaged ? $"; the file is damaged {text.Encoding.Name()} and cannot be fixed" : "");
        if (detail == Detail.Excerpt)
        {
            var line = text.LineAround(first.Offset);
            ExcerptBefore = text.GetString(Math.Max(line.Start, first.Offset - ExcerptBytes), first.Offset);
            ExcerptAfter = text.GetString(first.Offset, Math.Min(line.Next, first.Offset + ExcerptBytes));
        }
    }

    /// <summary>Takes back what <see cref="Write"/> wrote under the same settings.</summary>
    public Finding(BinaryReader reader, RuleSet rules)
    {
        var code = reader.ReadString();
        var active = rules.Rules.Find(active => active.Rule.Code == code);
        Active = reader.ReadString() is { Length: > 0 } veto ? active.WithVeto(veto) : active;
        Summary = reader.ReadString();
        Origin = rules.Settings[reader.ReadString()];
        Hazard = reader.ReadString() is { Length: > 0 } reason ? new Hazard(reason) : null;
        Position = new Position(reader.ReadInt32(), reader.ReadInt32());
        (Count, SafeFixes, UnsafeFixes) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        AllowedByBaseline = reader.ReadInt32() is >= 0 and var allowed ? allowed : null;
    }

    public Rule Rule => Active.Rule;

    public Severity Severity => Active.Severity;

    public int Fixes(bool allowUnsafe) => SafeFixes + (allowUnsafe ? UnsafeFixes : 0);

    public void Write(BinaryWriter writer)
    {
        Array.ForEach([Rule.Code, Active.Veto ?? "", Summary, Origin?.Key ?? "", Hazard?.Reason ?? ""], writer.Write);
        Array.ForEach([Position.Line, Position.Column, Count, SafeFixes, UnsafeFixes, AllowedByBaseline ?? -1], writer.Write);
    }
}

/// <summary>What a report needs beyond a finding's first place and count.</summary>
internal enum Detail
{
    None,
    Excerpt,
    Occurrences,
}

internal readonly struct Occurrence(Position position, bool hasSafeFix, bool hasFix)
{
    public readonly Position Position = position;
    public readonly bool HasSafeFix = hasSafeFix;
    public readonly bool HasFix = hasFix;
}
