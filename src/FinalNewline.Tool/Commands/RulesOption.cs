using System.CommandLine;
using FinalNewline.Running;
using FinalNewline.Tool.Input;

namespace FinalNewline.Tool.Commands;

internal sealed class RulesOption : Option<string[]>
{
    public RulesOption()
        : base("--rules")
    {
        Description = "Load a team's own rules from an assembly, and run its code. May be repeated.";
        HelpName = "FILE";
    }

    /// <summary>Returns the option as it was given, for an advised command.</summary>
    public string ApplyTo(RunOptions options, ParseResult parsed)
    {
        var files = parsed.GetValue(this) ?? [];
        if (files.Length > 0)
        {
            options.LoadRules(files.Select(PathArguments.Full));
        }

        return string.Concat(files.Select(file => file.Contains(' ') ? $" --rules \"{file}\"" : " --rules " + file));
    }
}
