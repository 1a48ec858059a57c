using System.CommandLine;

namespace FinalNewline.Tool.Commands;

internal sealed class RulesOption : Option<string[]>
{
    public RulesOption()
        : base("--rules")
    {
        Description = "Load a team's own rules from an assembly, and run its code. May be repeated.";
        HelpName = "FILE";
    }
}
