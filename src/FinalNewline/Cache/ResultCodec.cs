using FinalNewline.Analysis;
using FinalNewline.Diagnostics;
using FinalNewline.Languages;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Skipping;
using FinalNewline.Text;

namespace FinalNewline.Cache;

/// <summary>
/// One file's result as bytes, and back. What comes from the settings is left out and looked up anew.
/// A test fails for any field of a finding or a result that is neither carried here nor known to be needless.
/// </summary>
internal static class ResultCodec
{
    public static byte[] Encode(FileResult result)
    {
        using var bytes = new MemoryStream();
        using var codec = Codec.Writing(bytes);
        Carry(codec, result);
        return bytes.ToArray();
    }

    /// <summary><paramref name="planned"/> has the same plan as the result that was encoded.</summary>
    public static FileResult Decode(byte[] bytes, FileResult planned)
    {
        using var codec = Codec.Reading(bytes, bytes.Length);
        return Carry(codec, planned);
    }

    private static FileResult Carry(Codec codec, FileResult result)
    {
        var carried = result with
        {
            Skip = (Skip)codec.Carry((int)result.Skip),
            Findings = codec.Carry(result.Findings, finding => Carry(codec, finding, result.Plan)),
            HeldBack = codec.Carry(result.HeldBack),
            MovedFrom = codec.CarryOptional(result.MovedFrom),
            TestDataFolder = codec.CarryOptional(result.TestDataFolder),
            GitEnding = Carry(codec, result.GitEnding),
            DependsOnOtherFiles = codec.Carry(result.DependsOnOtherFiles),
        };

        // The only problem that is ever cached is a file that is too large.
        var problem = codec.CarryOptional(result.Problem?.Message);
        return problem is null ? carried : carried.WithProblem(Codes.PastLimit, problem);
    }

    private static Finding Carry(Codec codec, Finding? finding, FilePlan plan)
    {
        var code = codec.Carry(finding?.Rule.Code ?? "");
        var active = plan.Rules.Find(active => active.Rule.Code == code);
        finding ??= new Finding(active);
        return new Finding(active)
        {
            Summary = codec.Carry(finding.Summary),
            Origin = plan.RuleSet!.Settings[codec.Carry(finding.Origin?.Key ?? "")],
            Position = new Position(codec.Carry(finding.Position.Line), codec.Carry(finding.Position.Column)),
            Count = codec.Carry(finding.Count),
            SafeFixes = codec.Carry(finding.SafeFixes),
            UnsafeFixes = codec.Carry(finding.UnsafeFixes),
            Hazard = codec.CarryOptional(finding.Hazard?.Reason) is { } reason ? new Hazard(reason) : null,
            NoFixReason = codec.CarryOptional(finding.NoFixReason),
            AllowedByBaseline = codec.Carry(finding.AllowedByBaseline ?? -1) is >= 0 and var allowed ? allowed : null,
        };
    }

    private static GitEnding? Carry(Codec codec, GitEnding? ending)
    {
        if (!codec.Carry(ending is not null))
        {
            return null;
        }

        ending ??= new GitEnding();
        return new GitEnding
        {
            Ending = (LineEnding)codec.Carry((int)ending.Ending),
            IsFromCheckout = codec.Carry(ending.IsFromCheckout),
            DependsOnMachine = codec.Carry(ending.DependsOnMachine),
            IsConvertedHere = codec.Carry(ending.IsConvertedHere),
            IsByAttribute = codec.Carry(ending.IsByAttribute),
            IsNeeded = codec.Carry(ending.IsNeeded),
            IsInSha256Repository = codec.Carry(ending.IsInSha256Repository),
        };
    }
}
