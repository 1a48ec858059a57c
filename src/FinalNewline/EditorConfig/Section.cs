namespace FinalNewline.EditorConfig;

/// <summary>A header and the pairs under it. One without a glob (the preamble, a broken header) matches no file.</summary>
internal sealed class Section(ConfigFile file, string name, int line, Glob? glob)
{
    public readonly ConfigFile File = file;
    public readonly string Name = name;

    /// <summary>The line of its header, or 0 for the preamble.</summary>
    public readonly int Line = line;

    public readonly List<Pair> Pairs = [];

    /// <summary>The lines in it that are no pairs, by their numbers.</summary>
    public readonly List<KeyValuePair<int, string>> BrokenLines = [];

    /// <summary>For a broken header: the patterns that it may have meant.</summary>
    public BrokenHeader? BrokenHeader;

    /// <summary>The path must be the full path of a file below this section's <c>.editorconfig</c>.</summary>
    public bool Matches(string path) => glob is not null && glob.Matches(path, File.Folder.Length);
}
