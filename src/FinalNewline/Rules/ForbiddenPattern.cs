using System.Diagnostics;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Rules;

internal sealed class ForbiddenPattern() : LineRule(Codes.ForbiddenPattern)
{
    public override Pair? EnabledBy(FileSettings settings) => settings.ForbiddenLines.Count > 0 ? settings.ForbiddenLines[0].Pair : null;

    public override Pair? OriginOf(FileSettings settings, Fault fault) =>
        settings.ForbiddenLines.First(pattern => NameOf(pattern) == fault.Detail).Pair;

    public override string Describe(Document document, string details, int count) =>
        $"Forbidden pattern {details} in {Prose.Count(count, "place")}";

    protected override IEnumerable<Fault> FindOnEveryLine(Document document)
    {
        var text = document.Text;
        var patterns = document.Settings.ForbiddenLines;
        var times = patterns.ConvertAll(_ => new Stopwatch());
        var isConfig = Path.GetFileName(document.Path) == ConfigFile.StandardName;
        var faults = new List<Fault>();
        foreach (var line in text.Lines())
        {
            var content = text.GetString(line.Start, line.End);

            // The line that defines a pattern usually matches it.
            if (isConfig && content.TrimStart().StartsWith(Keys.ForbidPrefix, StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            faults.Clear();
            for (var i = 0; i < patterns.Count; i++)
            {
                if (patterns[i].Find(content, times[i]) is >= 0 and var index)
                {
                    var fault = Fault.Unfixable(OffsetOf(text, line, index), NameOf(patterns[i]));
                    faults.Insert(faults.FindLastIndex(other => other.Offset <= fault.Offset) + 1, fault);
                }
            }

            foreach (var fault in faults)
            {
                yield return fault;
            }
        }
    }

    private static string NameOf(LinePattern pattern) => "'" + pattern.Pair.WrittenKey.Substring(Keys.ForbidPrefix.Length) + "'";

    private static int OffsetOf(TextFile text, Line line, int index)
    {
        var offset = line.Start;
        while (index > 0 && offset < line.End)
        {
            index -= text.Read(ref offset) > 0xFFFF ? 2 : 1;
        }

        return offset;
    }
}
