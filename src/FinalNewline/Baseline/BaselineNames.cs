using System.Globalization;
using System.Text;
using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>Converts paths to the names that a baseline stores, and back. A name is the same on every system.</summary>
internal sealed class BaselineNames(string baselinePath)
{
    private readonly string _folder = Paths.FolderOf(baselinePath);

    /// <summary>
    /// The name is relative to the baseline's folder. It has slashes, composed accents, and % escapes for control characters.
    /// </summary>
    public string NameOf(string path)
    {
        var name = new StringBuilder();
        foreach (var c in ComposedForm.Of(Paths.Relative(_folder, path)))
        {
            if (c is < ' ' or '%' or '\u007F')
            {
                name.Append('%').Append(((int)c).ToString("X2", CultureInfo.InvariantCulture));
            }
            else
            {
                name.Append(c);
            }
        }

        return name.ToString();
    }

    public string PathOf(string name) =>
        Paths.WithSeparator(_folder) + Uri.UnescapeDataString(name).Replace('/', Path.DirectorySeparatorChar);
}
