using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;

namespace FinalNewline.Planning;

/// <summary>A section with one of our keys whose name may not match the files that it was written for. It gives FNL911.</summary>
internal sealed class SuspectSection
{
    private readonly Section _section;
    private readonly Respelling _respelling;
    private readonly Glob _meant;

    // If the name could also be a file's name, this is the part of a path which shows that it is a folder's name.
    private readonly string? _folderPart;

    private bool _hasUnmatchedFile;
    private bool _isCorrectAsWritten;

    private SuspectSection(Section section, Respelling respelling, string? folderPart)
    {
        _section = section;
        _respelling = respelling;
        _folderPart = folderPart;

        // To Git's ignore files, "Old/" means such a folder at any depth.
        var isAtAnyDepth = respelling.Cause == Respelling.NamesFolder && !section.Name.TrimEnd('/').Contains("/");
        _meant = new Glob(isAtAnyDepth ? "**/" + respelling.Name : respelling.Name);
    }

    /// <summary>Returns null if the name is clearly correct.</summary>
    public static SuspectSection? Of(Section section)
    {
        if (section.BrokenHeader is not null)
        {
            return null;
        }

        try
        {
            return Respelling.Of(section.Name) is { } respelling ? new SuspectSection(section, respelling, null) : AsFolder(section);
        }
        catch (LimitException)
        {
            // The corrected name exceeds a limit, so it cannot be advised.
            return null;
        }
    }

    /// <summary>Call this for each file below the section. Returns whether only the corrected name matches the file.</summary>
    public bool FailsToMatch(string path, bool isMatched)
    {
        var start = _section.File.Folder.Length;
        var isMeant = (_folderPart is null || path.Contains(_folderPart)) && _meant.Matches(path, start);
        _isCorrectAsWritten |= isMatched && !isMeant;
        _hasUnmatchedFile |= isMeant && !isMatched;
        return isMeant && !isMatched;
    }

    /// <summary>Adds the warning, unless the files have shown that the name is correct as it is written.</summary>
    public void Report()
    {
        if (_isCorrectAsWritten || (_folderPart is not null && !_hasUnmatchedFile))
        {
            return;
        }

        var isAtAnyDepth = _folderPart is not null && !_section.Name.Contains("/");
        var spelling = isAtAnyDepth ? "**/" + _respelling.Name : _respelling.Name;
        var message = $"The section [{Prose.Shorten(_section.Name)}] does not match the intended files, because {_respelling.Cause}. "
            + $"Write [{spelling}].";
        _section.File.Warn(Codes.SectionDoesNotMatch, _section.Line, message);
    }

    // Examples are [Migrations] and [src/Old]. A name with an extension in lower case is a file's name.
    private static SuspectSection? AsFolder(Section section)
    {
        var lastPart = section.Name.Substring(section.Name.LastIndexOf('/') + 1);
        var dot = lastPart.LastIndexOf('.');
        var hasExtension = dot > 0 && lastPart.Length > dot + 1 && !char.IsUpper(lastPart[dot + 1]);
        if (lastPart.Length == 0 || hasExtension || Glob.Escape(lastPart) != lastPart)
        {
            return null;
        }

        // A repository often has a script named "build" as well as folders with that name.
        if (InputTracker.FileExists(section.File.Folder + lastPart))
        {
            return null;
        }

        var separator = Path.DirectorySeparatorChar;
        return new SuspectSection(section, new Respelling(section.Name + "/**", Respelling.NamesFolder), separator + lastPart + separator);
    }
}
