using FinalNewline.Diagnostics;
using FinalNewline.Reporting;

namespace FinalNewline.Tool.Output;

/// <summary>What a reader needs after more findings than anyone reads: what they are, where they are, and what to do next.</summary>
internal static class Totals
{
    private const int MostFolders = 8;
    private const int FolderDepth = 2;

    /// <summary>The advice of single findings that the totals repeat, if any.</summary>
    public static string? AdviceOf(Outcome outcome) => outcome.Hints.FixAllCommand is { } command ? FindingMessage.ToFix(command) : null;

    public static void Print(TextWriter output, Outcome outcome)
    {
        var findings = outcome.Diagnostics.OfType<ReportedFinding>().ToList();
        var folders = findings.GroupBy(finding => FolderOf(outcome.PathOf(finding)!)).OrderByDescending(folder => folder.Count()).ToList();
        output.WriteLine("\nBy rule");
        foreach (var rule in findings.GroupBy(finding => finding.Finding.Rule).OrderByDescending(rule => rule.Count()))
        {
            Row(rule.Count(), $"{rule.Key.Code} {rule.Key.Title}");
        }

        output.WriteLine("By folder");
        foreach (var folder in folders.Take(MostFolders))
        {
            Row(folder.Count(), folder.Key);
        }

        if (folders.Count > MostFolders)
        {
            Row(folders.Skip(MostFolders).Sum(folder => folder.Count()), Prose.Count(folders.Count - MostFolders, "other folder"));
        }

        var repairable = findings.Count(finding => finding.Finding.SafeFixes == finding.Finding.Count);
        if (repairable == 0)
        {
            output.WriteLine($"None of these {findings.Count} findings has a whole and safe fix. Each message gives the way out.");
        }
        else
        {
            var command = outcome.Hints.FixAllCommand is { } fixAll ? ": " + Prose.Printable(fixAll) : ".";
            output.WriteLine($"A safe fix would repair {repairable} of these {findings.Count} findings{command}");
        }

        var record = Prose.Printable(outcome.Hints.RecordCommand);
        output.WriteLine($"To let them pass and fail only on new ones, without changing a source file: {record}\n");

        void Row(int count, string text) => output.WriteLine($"{count,7}  {Prose.Printable(text)}");
    }

    private static string FolderOf(string path) =>
        path.Split('/')[..^1] is { Length: > 0 } folders ? string.Join('/', folders.Take(FolderDepth)) : ".";
}
