using FinalNewline.Analysis;
using FinalNewline.Files;
using FinalNewline.Planning;

namespace FinalNewline.Running;

/// <summary>The options that a front end gives to a run.</summary>
internal sealed class RunOptions(string baseFolder) : PlanOptions(baseFolder)
{
    public RunMode Mode;
    public bool AllowUnsafe;
    public Detail Detail;
    public bool AsksGit = true;
    public bool UsesBaseline = true;

    /// <summary>Reads both sides of a merge conflict in the baseline, instead of reporting it.</summary>
    public bool AcceptsBaselineConflicts;

    /// <summary>
    /// If set, the faults that a file had before are held back. It gets the paths of the files with findings,
    /// and returns a request for each earlier version of them: none for a new file, and two in a merge.
    /// </summary>
    public Func<List<string>, List<FileRequest>>? FindEarlierVersions;

    /// <summary>Set this if nobody chose the files one by one. A project's items, for example, may be in a submodule.</summary>
    public bool SkipsSubmodules;

    /// <summary>
    /// The files are those of whole folders or of a project, so they show the team's style. The files of one commit do not.
    /// </summary>
    public bool ChecksWholeFolders;

    /// <summary>The folders of which the run has every file. Only within these can a report predict the effect of a setting.</summary>
    public List<string> CompleteFolders = [];

    /// <summary>Whether to run the <see cref="HiddenEndingsStage"/>.</summary>
    public bool FindsHiddenEndings;

    public bool Fixes => Mode is RunMode.Fix or RunMode.Preview;

    public bool HasAllFilesIn(string folder) => CompleteFolders.Exists(complete => Paths.IsIn(folder, complete));
}

internal enum RunMode
{
    Check,

    /// <summary>As <see cref="Check"/>, but a file is read even where no rule applies, and Git is asked about clean files too.</summary>
    Describe,

    Fix,

    /// <summary>Computes the fixes and writes nothing.</summary>
    Preview,
}
