using FinalNewline.Settings;

namespace FinalNewline.Skipping;

internal static class SkipReasons
{
    /// <summary>Words that can follow "Skipped:".</summary>
    public static string Of(Skip skip) => skip switch
    {
        Skip.OutsideSparseCheckout => "outside the sparse checkout",
        Skip.InSubmoduleOrBehindLink => "in a submodule or behind a link",
        Skip.FromOtherSideOfMerge => "it comes unchanged from the other side of the merge",
        Skip.StoredInLfs => "stored in Git LFS",
        Skip.OwnReport => "this run writes its report there",
        Skip.VersionControlFolder => "in the folder of a version control system",
        Skip.OutputFolder or Skip.BinOrObj => "in a package, SDK or output folder",
        Skip.TemporaryFile => "a temporary file of an interrupted fix",
        Skip.Baseline => "the baseline",
        Skip.BinaryExtension => "binary, by its extension",
        Skip.UnreadableConfig => "an .editorconfig above it could not be read",
        Skip.SkipKey => Keys.Skip + " = true",
        Skip.NoRule => "no rule applies to it",
        Skip.GeneratedCodeKey => Keys.GeneratedCode + " = true",
        Skip.AutoGen => "generated, by its AutoGen metadata or the project's properties",
        Skip.ThirdPartyFolder or Skip.VendorFolder => "third-party code, by its folder",
        Skip.ArcadeFolder => "copied by Arcade, which would undo a fix",
        Skip.IdeFolder => "written by an IDE, by its folder",
        Skip.GeneratedName => "generated, by its name",
        Skip.ToolOwned => "written by a tool, which would undo a fix",
        Skip.GeneratedFromNeighbour => "generated from the file of the same name beside it",
        Skip.Minified => "minified",
        Skip.SourceMap => "a source map",
        Skip.DrawingOrIdeFile => "written by a drawing program or an IDE, which would undo a fix",
        Skip.Snapshot => "a snapshot, by its name",
        Skip.Patch => "a patch",
        Skip.LockFile => "a lock file",
        Skip.Missing => "it does not exist",
        Skip.NotRegular => "not a regular file",
        Skip.Link => "a symbolic link",
        Skip.HoldsNul => "binary: it contains a NUL",
        Skip.ControlCharacters => "binary: it has an unknown type and contains control characters",
        Skip.LfsPointer => "a Git LFS pointer",
        Skip.FixedFormat => "its format prescribes its whitespace",
        Skip.Signed => "a signed PowerShell script",
        Skip.DisableFileMarker => "its first line has a disable-file marker",
        Skip.UnityHeader => "written by Unity, by its header",
        Skip.ToolOutput => "written by a tool, by its first lines",
        Skip.GeneratedHeader => "generated, by its header",
        Skip.LinksToSourceMap => "generated, because it links to a source map",
        Skip.PublishedLibrary => "a published library, by its header or the version in its name",
        Skip.InSubmodule => "in a submodule",
        Skip.LinkAsPlainFile => "a symbolic link that Git checked out as a plain file",
        Skip.IgnoredByGit => "ignored by Git",
        Skip.BinaryAttribute => "binary, by its Git attribute",
        Skip.GeneratedAttribute => "generated or vendored, by its Git attribute",
        _ => throw new ArgumentOutOfRangeException(nameof(skip), skip, "The file is not skipped."),
    };
}
