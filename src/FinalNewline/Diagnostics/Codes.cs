namespace FinalNewline.Diagnostics;

/// <summary>The codes that belong to no rule.</summary>
internal static class Codes
{
    public const string FilesFixed = "FNL100";
    public const string MoreFindings = "FNL101";
    public const string AboutBaseline = "FNL102";
    public const string ProjectsLeft = "FNL103";
    public const string LeftInTestData = "FNL104";
    public const string InvalidOption = "FNL900";
    public const string NothingChecked = "FNL901";
    public const string InvalidConfigLine = "FNL902";
    public const string GitChoseEndings = "FNL903";
    public const string FileAccessFailed = "FNL904";
    public const string PastLimit = "FNL905";
    public const string GitGaveNoAnswer = "FNL906";
    public const string InvalidBaseline = "FNL907";
    public const string OwnRuleFailed = "FNL908";
    public const string CommitStopped = "FNL909";
    public const string DoubtfulSetting = "FNL910";
    public const string SectionMisses = "FNL911";
    public const string EndingsDependOnMachine = "FNL912";

    /// <summary>Whether a notice names the likely cause of findings.</summary>
    public static bool IsCause(string code) => code is DoubtfulSetting or EndingsDependOnMachine;
}
