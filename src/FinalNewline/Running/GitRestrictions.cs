using FinalNewline.Git;
using FinalNewline.Languages;
using FinalNewline.Planning;
using FinalNewline.Results;
using FinalNewline.Rules;

namespace FinalNewline.Running;

/// <summary>Turns off the rules that Git controls in a file, and restricts the fixes that would conflict with Git.</summary>
internal sealed class GitRestrictions(bool isPreview)
{
    private static readonly Hazard Unanswered = new("Git failed, so the file may be ignored, binary or converted");
    private static readonly Hazard Unconverted = new("the file has the Git attribute -text, which keeps its endings as they are");

    // Git may have chosen the endings of a hundred thousand files, so those with the same plan share their restrictions.
    private readonly Dictionary<FilePlan, Restrictions> _withoutEndings = [];

    /// <summary>Returns null where Git's answer changes nothing. This method is thread-safe.</summary>
    public Restrictions? Of(FileResult file)
    {
        if (file.IsSkipped || file.Git is not { } answer)
        {
            return null;
        }

        var restrictsFixes = answer.Failure is not null || answer.HasProtectedEndings || answer.Attributes.WorkingTreeEncoding is not null;
        if (!restrictsFixes && !answer.Attributes.AllowsAnyWhitespace)
        {
            if (file.HasEndingsFromCheckout)
            {
                return WithoutEndings(file.Plan);
            }

            return file.HasPostponedEndings ? new Restrictions(file.Rules, needsRecheck: true) : null;
        }

        var rules = file.Rules.FindAll(active => !IsSwitchedOff(active.Rule, file, answer));
        if (restrictsFixes)
        {
            rules = rules.ConvertAll(active => RestrictFix(active, answer, file.Shape?.IsScanned == true));
        }

        var mustCheckEndings = file.HasPostponedEndings && !file.HasEndingsFromCheckout;
        return new Restrictions(rules, needsRecheck: mustCheckEndings || (restrictsFixes && file.Findings.Count > 0));
    }

    private static bool IsSwitchedOff(Rule rule, FileResult file, GitAnswer answer) => rule switch
    {
        WrongLineEnding => file.HasEndingsFromCheckout,
        TrailingWhitespace or WrongIndentStyle => answer.Attributes.AllowsAnyWhitespace,
        _ => false,
    };

    private Restrictions WithoutEndings(FilePlan plan)
    {
        lock (_withoutEndings)
        {
            return _withoutEndings.GetOrAdd(
                plan, key => new Restrictions(key.Rules.FindAll(active => active.Rule is not WrongLineEnding), needsRecheck: false));
        }
    }

    private ActiveRule RestrictFix(ActiveRule active, GitAnswer answer, bool isScanned)
    {
        var encoding = answer.Attributes.WorkingTreeEncoding;
        if (encoding is not null && active.Rule is WrongCharset)
        {
            return active.WithoutFix($"Git converts it with working-tree-encoding={encoding}. Make that attribute and charset agree");
        }

        if (encoding is not null && isPreview)
        {
            return active.WithoutFix("a patch cannot contain a file that Git re-encodes. Fix it without --diff");
        }

        if (answer.HasProtectedEndings && active.Rule is WrongLineEnding or MixedLineEndings)
        {
            return active.WithHazard(Unconverted);
        }

        // If Git failed, only a scanner can confirm that the file has the type that its name says.
        if (answer.Failure is not null && (!isScanned || active.Rule is WrongCharset))
        {
            return active.WithHazard(Unanswered);
        }

        return active;
    }
}
