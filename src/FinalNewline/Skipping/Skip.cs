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

    // The path or the settings tell these.
    VersionControlFolder,
    OutputFolder,
    BinOrObj,
    TemporaryFile,
    Baseline,
    BinaryExtension,
    UnreadableConfig,
    SkipKey,
    NoRule,

    // The path or the settings tell these too, and generated_code = false lifts them.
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

    // The file system tells these.
    Missing,
    NotRegular,
    Link,

    // The content tells these.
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

    // Git tells these.
    InSubmodule,
    LinkAsPlainFile,
    IgnoredByGit,
    BinaryAttribute,
    GeneratedAttribute,
}
