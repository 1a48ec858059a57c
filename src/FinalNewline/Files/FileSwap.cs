namespace FinalNewline.Files;

/// <summary>
/// Puts a new file in an old one's place. The two system calls are virtual, so that a test can fail them as Windows does.
/// </summary>
internal class FileSwap
{
    public static readonly FileSwap Real = new();

    private const int MoveAttempts = 6;

    /// <exception cref="StrandedTextException">The old file is gone, and the new one keeps its temporary name.</exception>
    /// <exception cref="IOException">Both files are as they were.</exception>
    public void Run(string temporary, string path)
    {
        try
        {
            Replace(temporary, path);
        }
        catch (Exception error)
            when (FileErrors.IsAccessFailure(error) && !FileErrors.IsMissing(error) && !File.Exists(path) && File.Exists(temporary))
        {
            // ReplaceFile can fail after it has removed the original (error 1176), when a virus scanner holds the new file for example.
            FinishByMoving(temporary, path);
        }
    }

    protected virtual void Replace(string temporary, string path) => File.Replace(temporary, path, null, ignoreMetadataErrors: true);

    protected virtual void Move(string temporary, string path) => File.Move(temporary, path);

    private void FinishByMoving(string temporary, string path)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                Move(temporary, path);
                return;
            }
            catch (Exception error) when (FileErrors.IsAccessFailure(error))
            {
                if (attempt == MoveAttempts)
                {
                    throw new StrandedTextException(temporary, FileErrors.Cause(error));
                }

                Thread.Sleep(20 << attempt);
            }
        }
    }
}

/// <summary>The message is whole sentences, and says where the text is.</summary>
internal sealed class StrandedTextException(string temporary, string cause) : IOException(
    $"The system removed the file and could not put the fixed one in its place ({cause}). "
    + $"Nothing is lost: its text is in {Path.GetFileName(temporary)} in the same folder. Rename that file.");
