using FinalNewline.Files;

namespace FinalNewline.Git;

/// <summary>Groups folders that one <c>git</c> process can answer for, and spares the process where there is no repository.</summary>
internal sealed class WorkTrees
{
    private readonly Dictionary<string, string?> _boundaries = [];

    /// <summary>The nearest folder that is a work tree's top, or a link: Git refuses paths through one, but runs inside it.</summary>
    public string? BoundaryOf(string? folder)
    {
        if (folder is null)
        {
            return null;
        }

        if (!_boundaries.TryGetValue(folder, out var boundary))
        {
            _boundaries[folder] = boundary = IsBoundary(folder) ? folder : BoundaryOf(Path.GetDirectoryName(folder));
        }

        return boundary;
    }

    private static bool IsBoundary(string folder)
    {
        try
        {
            var marker = Path.Combine(folder, ".git");
            return Directory.Exists(marker) || File.Exists(marker) || (File.GetAttributes(folder) & FileAttributes.ReparsePoint) != 0;
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            return false;
        }
    }
}
