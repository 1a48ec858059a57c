namespace FinalNewline.Files;

internal static class FileErrors
{
    private const int Attempts = 6;

    public static bool IsAccessFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or System.Security.SecurityException;

    /// <summary>A name that Windows forbids (ERROR_INVALID_NAME, ERROR_BAD_PATHNAME, ERROR_DIRECTORY) is that of no file.</summary>
    public static bool IsMissing(Exception error) =>
        error is FileNotFoundException or DirectoryNotFoundException
        || (Paths.IsWindows && error is IOException && (error.HResult & 0xFFFF) is 123 or 161 or 267);

    /// <summary>
    /// The system's reason, without the path that .NET puts after it: the diagnostic names the file, and the path may be a temporary one.
    /// </summary>
    public static string Cause(Exception error)
    {
        if (error is UnauthorizedAccessException)
        {
            return "permission denied";
        }

        var pathStart = error.Message.IndexOf(" : '", StringComparison.Ordinal);
        return (pathStart > 0 ? error.Message.Substring(0, pathStart) : error.Message).TrimEnd('.');
    }

    /// <summary>Whether another program's use of the file caused the error.</summary>
    public static bool IsBusy(IOException error)
    {
        // These are ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION and ERROR_UNABLE_TO_REMOVE_REPLACED, or EWOULDBLOCK on Linux and macOS.
        return error is FileInUseException || (Paths.IsWindows ? (error.HResult & 0xFFFF) is 32 or 33 or 1175 : error.HResult is 11 or 35);
    }

    /// <summary>
    /// Returns whether to try again, and pauses if so. Editors, indexers and virus scanners lock files for short moments.
    /// </summary>
    public static bool WaitForRetry(IOException error, int attempt)
    {
        if (!IsBusy(error) || attempt >= Attempts)
        {
            return false;
        }

        Thread.Sleep(5 << attempt);
        return true;
    }
}
