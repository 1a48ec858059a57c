using FinalNewline.EditorConfig;
using FinalNewline.Files;

namespace FinalNewline.Reporting;

/// <summary>Writes patterns for <c>.gitattributes</c>.</summary>
internal static class AttributePatterns
{
    /// <summary>A pattern for the files with the same extension, or with the same name if there is none. It is not escaped.</summary>
    public static string TypeOf(string path) => Path.HasExtension(path) ? "*" + Path.GetExtension(path) : Path.GetFileName(path);

    public static string Escape(string path) => path.Replace("[", "\\[").Replace(" ", "[[:space:]]");

    /// <summary>
    /// A pattern for the files of a section, to stand in the <c>.gitattributes</c> of <paramref name="folder"/>.
    /// Where Git cannot read the section's name, the pattern covers the type of <paramref name="file"/> instead.
    /// </summary>
    public static string ForSection(Section section, string file, string folder)
    {
        var name = section.Name;
        var isConfigBelow = !Paths.IsIn(folder, section.File.Folder);
        var configFolder = isConfigBelow ? Escape("/" + Paths.Relative(folder, section.File.Folder)) : "";
        if (!name.Contains("/"))
        {
            // In EditorConfig, **.cs means the same as *.cs.
            name = name.StartsWith("**", StringComparison.Ordinal) ? name.Substring(1) : name;
            var anyDepth = isConfigBelow ? configFolder + "**/" : "";
            return anyDepth + (MeansTheSameToGit(name) ? name : Escape(TypeOf(file)));
        }

        if (MeansTheSameToGit(name) && isConfigBelow)
        {
            return configFolder + (name[0] == '/' ? name.Substring(1) : name);
        }

        if (MeansTheSameToGit(name) && Paths.IsIn(section.File.Folder, folder))
        {
            return name;
        }

        return Escape("/" + Paths.Relative(folder, Paths.WithSeparator(Path.GetDirectoryName(file))) + TypeOf(file));
    }

    // Git has no braces, and its two stars cross folders only between slashes or at the end.
    private static bool MeansTheSameToGit(string name) =>
        name.IndexOfAny(['{', '\\', ' ']) < 0 && !name.Replace("/**/", "").TrimEnd('*').Contains("**");
}
