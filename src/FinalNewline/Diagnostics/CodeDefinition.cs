namespace FinalNewline.Diagnostics;

/// <summary>One row of the <see cref="CodeTable"/>.</summary>
internal sealed class CodeDefinition(string code, string title, Severity defaultSeverity, CodeTraits traits = CodeTraits.None)
{
    public readonly string Code = code;
    public readonly string Title = title;
    public readonly Severity DefaultSeverity = defaultSeverity;

    public bool Has(CodeTraits trait) => (traits & trait) != 0;
}

[Flags]
internal enum CodeTraits
{
    None = 0,

    /// <summary>The diagnostic is about something that projects share, so each MSBuild process of a build logs it only once.</summary>
    OncePerBuild = 1,

    /// <summary><c>-warnaserror</c> does not make it an error. The targets file lists these codes for MSBuild.</summary>
    NeverPromoted = 2,

    /// <summary><c>NoWarn</c> does not silence it, because the user could then not find out why the build behaves as it does.</summary>
    IgnoresNoWarn = 4,

    /// <summary>The diagnostic names the likely cause of findings, so it is printed after them.</summary>
    ExplainsFindings = 8,
}
