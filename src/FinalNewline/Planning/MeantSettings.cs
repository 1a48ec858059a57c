using FinalNewline.EditorConfig;
using FinalNewline.Rules;
using FinalNewline.Settings;

namespace FinalNewline.Planning;

/// <summary>The settings that a file would have if a section did not miss it.</summary>
internal sealed class MeantSettings(Section missing, List<Pair> pairs)
{
    public readonly Section Missing = missing;
    public readonly List<Pair> Pairs = pairs;

    // Each of these can take a file, or some of its lines, away from any rule.
    private static readonly string[] ExemptingKeys = [Keys.Skip, Keys.GeneratedCode, Keys.Language, Keys.IgnoreLines, Keys.IgnoreComments];

    private readonly FileSettings _meant = new(pairs);

    /// <summary>Whether the rule might then fix less, or fix otherwise, than under the settings that the file has.</summary>
    public bool WouldChange(Rule rule, FileSettings actual) =>
        Differ(rule.AskedBy(_meant), rule.AskedBy(actual))
        || _meant.SeverityOf(rule.Code) == Severity.None
        || (rule.Judges == LinePart.Indentation && _meant.TabWidth != actual.TabWidth)
        || Array.Exists(ExemptingKeys, key => Differ(_meant[key], actual[key]));

    private static bool Differ(Pair? meant, Pair? actual) => meant is null || actual is null ? meant != actual : !meant.Is(actual.Value);
}
