using FinalNewline.Analysis;
using FinalNewline.Baseline;
using FinalNewline.Diagnostics;
using FinalNewline.Results;
using FinalNewline.Running;
using FinalNewline.Settings;

namespace FinalNewline.Reporting;

/// <summary>FNL912: Git stores files with LF against <c>end_of_line = crlf</c>, so they pass on some machines and fail on others.</summary>
internal static class StoredEndingsNotice
{
    /// <summary>For a machine on which they fail. Returns null unless that goes for most of the files that should have CRLF.</summary>
    public static Diagnostic? WhereTheyFail(RunResult run)
    {
        var files = Array.FindAll(run.Files, file => file.StoredEnding is not null);
        var isAnyReported = files.SelectMany(DoubtfulSettings.LinesBrokenBy).Any(line => line.Key == Keys.EndOfLine);

        // One file alone, or a few among many with CRLF, may well be their authors' own slips.
        if (!isAnyReported || files.Length <= Math.Max(CountStoredWithCrLf(run), 1))
        {
            return null;
        }

        var cause = $"Git is the likely cause of FNL003. It {Stores(files, run)}, so they pass only where core.autocrlf is on, "
            + "as it is in Git for Windows. A .gitattributes ends that on every machine.";
        return Notice(files[0], cause, new EndingsAdvice(run, file => file.StoredEnding!).For(files));
    }

    /// <summary>For a machine on which they pass. It asks Git about clean files, which a build must not do.</summary>
    public static Diagnostic? WhereTheyPass(RunResult run)
    {
        // FNL903 gives the same lines for a file whose endings are wrong on this machine too.
        var candidates = Array.FindAll(run.Files, file => file.GitEnding is null);
        var hidden = HiddenEndings.Among(candidates);
        var files = WithoutThoseInBaseline(Array.FindAll(candidates, hidden.Has), run);
        if (files.Length == 0 || SeverityIn(files[0]) == Severity.None)
        {
            return null;
        }

        var cause = $"Git {Stores(files, run)}. They pass here through core.autocrlf, and a clone without it, as on Linux, "
            + "fails with FNL003. A .gitattributes ends that on every machine.";
        var advice = new EndingsAdvice(run, file => new GitEnding(LineEnding.Lf, isByAttribute: false, file.Shape!.RefusesWantedEnding));
        return Notice(files[0], cause, advice.For(files, areRightOnDisk: true));
    }

    private static int CountStoredWithCrLf(RunResult run)
    {
        var hasCr = Misfits.Of(Keys.EndOfLine, "lf");
        return run.Files.Count(
            file => file is { IsSkipped: false, StoredEnding: null, Settings.EndOfLine: LineEnding.CrLf } && file.Misfits.Has(hasCr));
    }

    private static FileResult[] WithoutThoseInBaseline(FileResult[] files, RunResult run)
    {
        if (!run.Options.UsesBaseline)
        {
            return files;
        }

        var left = new List<FileResult>();
        foreach (var group in run.BaselinePlaces.Group(files))
        {
            var baseline = run.BaselinePlaces.Store.Read(group.Key);
            left.AddRange(group.Value.Where(file => baseline.EntriesOf(file.Path)?[HiddenEndings.Code] is null));
        }

        return [.. left];
    }

    private static string Stores(FileResult[] files, RunResult run)
    {
        var wanted = FindingMessage.Origin(files[0].Settings[Keys.EndOfLine]!, run.Options.UserFolder);
        return $"stores {Prose.Count(files.Length, "file")} with LF, against {wanted}";
    }

    private static Severity SeverityIn(FileResult file) => file.Settings.SeverityOf(Codes.EndingsDependOnMachine);

    private static Diagnostic Notice(FileResult example, string cause, string advice) =>
        new(Codes.EndingsDependOnMachine, SeverityIn(example), null, default, $"{cause} {advice}");
}
