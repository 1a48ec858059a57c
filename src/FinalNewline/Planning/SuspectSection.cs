using FinalNewline.Diagnostics;
using FinalNewline.EditorConfig;
using FinalNewline.Files;

namespace FinalNewline.Planning;

/// <summary>A section with one of our keys that may miss files which it was meant for. It gives FNL911.</summary>
internal sealed class SuspectSection
{
    private readonly Section _section;
    private readonly Respelling _respelling;
    private readonly Glob _meant;

    // Where the name may just as well be a file's, this is the part of a path that shows it to be a folder's.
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

    /// <summary>Returns null where the name leaves no doubt.</summary>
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
            // The other spelling is past a limit, so it is no advice.
            return null;
        }
    }

    /// <summary>Takes each file below the section, and tells whether the section misses it.</summary>
    public bool FailsToMatch(string path, bool isMatched)
    {
        var start = _section.File.Folder.Length;
        var isMeant = (_folderPart is null || path.Contains(_folderPart)) && _meant.Matches(path, start);
        _isCorrectAsWritten |= isMatched && !isMeant;
        _hasUnmatchedFile |= isMeant && !isMatched;
        return isMeant && !isMatched;
    }

    /// <summary>Warns, unless the files have shown that the name is right as it stands.</summary>
    public void Report()
    {
        if (_isCorrectAsWritten || (_folderPart is not null && !_hasUnmatchedFile))
        {
            return;
        }

        var isAtAnyDepth = _folderPart is not null && !_section.Name.Contains("/");
        var spelling = isAtAnyDepth ? "**/" + _respelling.Name : _respelling.Name;
        var message = $"The section [{Prose.Shorten(_section.Name)}] misses files, because {_respelling.Cause}. Write [{spelling}].";
        _section.File.Warn(Codes.SectionDoesNotMatch, _section.Line, message);
    }

    // As in [Migrations] and [src/Old]. A name with an extension in lower case is a file's.
    private static SuspectSection? AsFolder(Section section)
    {
        var lastPart = section.Name.Substring(section.Name.LastIndexOf('/') + 1);
        var dot = lastPart.LastIndexOf('.');
        var hasExtension = dot > 0 && lastPart.Length > dot + 1 && !char.IsUpper(lastPart[dot + 1]);
        if (lastPart.Length == 0 || hasExtension || Glob.Escape(lastPart) != lastPart)
        {
            return null;
        }

        // A script named "build" often stands beside folders of that name elsewhere.
        if (InputTracker.FileExists(section.File.Folder + lastPart))
        {
            return null;
        }

        var separator = Path.DirectorySeparatorChar;
        return new SuspectSection(section, new Respelling(section.Name + "/**", Respelling.NamesFolder), separator + lastPart + separator);
    }
}
