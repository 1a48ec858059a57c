using System.CommandLine;
using System.Text.RegularExpressions;
using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Settings;
using FinalNewline.Tool.Input;
using FinalNewline.Tool.Output;

namespace FinalNewline.Tool.Commands;

internal sealed partial class DriftCommand : ToolCommand
{
    private readonly Argument<string> _template = new("TEMPLATE") { Description = "The team's .editorconfig: a file or an https URL." };

    public DriftCommand()
        : base("drift", "List the settings in which this folder's .editorconfig differs from a template.") => Add(_template);

    public override string[] Examples => ["finalnewline drift ../standards/.editorconfig"];

    public override int Run(ParseResult parsed)
    {
        var argument = parsed.GetValue(_template)!;
        RejectUnknownOptions([argument]);
        var template = Template.Read(argument);
        ConfigFile[] configs = [template.Config, ConfigParser.Load(PathArguments.ExistingFile(ConfigFile.StandardName))];
        ConfigProblems.RejectUnusable(configs);
        ConfigProblems.Print(configs);

        var differences = Differences(template: SettingsOf(configs[0]), own: SettingsOf(configs[1])).ToList();
        using var output = Terminal.OpenOutput();
        differences.ForEach(line => output.WriteLine(Prose.Printable(line)));
        var count = differences.Count == 0 ? "No difference" : Prose.Count(differences.Count, "difference");
        output.WriteLine(Prose.Printable($"{count} from {template.Name}."));
        return differences.Count == 0 ? ExitCode.Success : ExitCode.Findings;
    }

    private static IEnumerable<string> Differences(Dictionary<string, Pair> template, Dictionary<string, Pair> own)
    {
        foreach (var place in template.Keys.Union(own.Keys))
        {
            var wanted = template.GetValueOrDefault(place);
            if (own.GetValueOrDefault(place) is not { } actual)
            {
                yield return $"{ConfigFile.StandardName}: {Describe(wanted!)} is missing";
            }
            else if (wanted is null || !HaveSameValue(actual, wanted))
            {
                var difference = wanted is null ? "is not in the template" : $"is {wanted.Value} in the template";
                yield return $"{ConfigFile.StandardName}({actual.Line}): {Describe(actual)} {difference}";
            }
        }
    }

    // Letter case matters only in a regular expression.
    private static bool HaveSameValue(Pair one, Pair other) =>
        Keys.IsPattern(one.Key) && !one.Is("unset") ? one.Value == other.Value : one.Is(other.Value);

    private static string Describe(Pair pair) =>
        (pair.Section.Name.Length > 0 ? $"[{pair.Section.Name}] " : "") + $"{pair.WrittenKey} = {pair.Value}";

    // Section names keep their case, because globs do. *.{cs,vb} and *.{vb,cs} are one section.
    private static Dictionary<string, Pair> SettingsOf(ConfigFile file)
    {
        var settings = new Dictionary<string, Pair>();
        foreach (var section in file.Sections.Prepend(file.Preamble))
        {
            var name = Choices().Replace(section.Name, choices => string.Join(',', choices.Value.Split(',').Order(StringComparer.Ordinal)));
            section.Pairs.ForEach(pair => settings[name + "\n" + pair.Key] = pair);
        }

        return settings;
    }

    [GeneratedRegex(@"(?<=\{)[^{}\[\]\\]+(?=\})")]
    private static partial Regex Choices();
}
