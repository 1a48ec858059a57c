namespace FinalNewline;

/// <summary>
/// A team's own rule. To be loaded from an assembly, it needs a constructor without parameters.
/// It is an error by default, applies to every file that is checked, and is called for one file at a time.
/// </summary>
public abstract class WhitespaceRule
{
    /// <summary>Names the rule.</summary>
    /// <param name="code">Capital letters and then digits, such as <c>TEAM001</c>. Those that start with <c>FNL</c> are taken.</param>
    /// <param name="title">What is wrong, as the start of a message and without a full stop.</param>
    protected WhitespaceRule(string code, string title)
    {
        Code = code ?? throw new ArgumentNullException(nameof(code));
        Title = title ?? throw new ArgumentNullException(nameof(title));
    }

    /// <summary>Gets the code, for reports, severities, <c>NoWarn</c> and the baseline.</summary>
    public string Code { get; }

    /// <summary>Gets what is wrong, as the start of a message.</summary>
    public string Title { get; }

    /// <summary>
    /// Finds the places that break the rule. The answer must depend on nothing but <paramref name="file"/>, since builds remember it.
    /// </summary>
    /// <param name="file">The file's lines and settings. It is valid only during the call.</param>
    /// <returns>The places, in any order. Those with replacements must not overlap.</returns>
    public abstract IEnumerable<Violation> Check(SourceFile file);
}
