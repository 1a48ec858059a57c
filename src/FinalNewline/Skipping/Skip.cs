namespace FinalNewline.Skipping;

/// <summary>Why a file is not checked. <see cref="SkipReasons"/> puts each into words.</summary>
internal enum Skip : byte
{
    None,

    // The front end knows these.
    OutsideSparseCheckout,
    InSubmoduleOrBehindLink,
    FromOtherSideOfMerge,
    StoredInLfs,
    OwnReport,

    // These reasons come from the path or the settings.
    VersionControlFolder,
    OutputFolder,
    BinOrObj,
    TemporaryFile,
    Baseline,
    BinaryExtension,
    UnreadableConfig,
    SkipKey,
    NoRule,

    // These reasons also come from the path or the settings, but generated_code = false overrides them.
    GeneratedCodeKey,
    AutoGen,
    ThirdPartyFolder,
    VendorFolder,
    ArcadeFolder,
    IdeFolder,
    GeneratedName,
    ToolOwned,
    GeneratedFromNeighbour,
    Minified,
    SourceMap,
    DrawingOrIdeFile,
    Snapshot,
    Patch,
    LockFile,

    // These reasons come from the file system.
    Missing,
    NotRegular,
    Link,

    // These reasons come from the content.
    HoldsNul,
    ControlCharacters,
    LfsPointer,
    FixedFormat,
    Signed,
    DisableFileMarker,
    UnityHeader,
    ToolOutput,
    GeneratedHeader,
    LinksToSourceMap,
    PublishedLibrary,

    // These reasons come from Git.
    InSubmodule,
    LinkAsPlainFile,
    IgnoredByGit,
    BinaryAttribute,
    GeneratedAttribute,
}
