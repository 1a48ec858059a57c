using System.Runtime.InteropServices;
using System.Text;

namespace FinalNewline.Files;

/// <summary>
/// The locks on Unix: flock(2) on the folder itself, which needs no file and is the same for every user and container.
/// The threads of one run share a folder's lock, so that they can flush several of its files at once.
/// </summary>
internal sealed class FolderLocks(Action<string>? onWait, CancellationToken cancellation) : WriteLocks(onWait, cancellation)
{
    private const int ExclusiveWithoutWaiting = 2 | 4;
    private const int Unlock = 8;

    private readonly Dictionary<string, Folder> _folders = [];

    public override IDisposable? Acquire(string folder, int slot)
    {
        Folder shared;
        lock (_folders)
        {
            shared = _folders.GetOrAdd(folder, _ => new Folder());
        }

        lock (shared)
        {
            if (shared.Holders == 0 && !Lock(shared, folder))
            {
                return null;
            }

            shared.Holders++;
        }

        return new Release(() => Leave(shared));
    }

    private static void Leave(Folder shared)
    {
        lock (shared)
        {
            shared.Holders--;
            if (shared.Holders == 0)
            {
                // Closing alone would not do while a process that is being started has a copy of the descriptor.
                _ = LockFile(DescriptorOf(shared.Stream), Unlock);
                _ = CloseFolder(shared.Stream);
            }
        }
    }

    // Unlike open(2), opendir(3) needs no flag whose number differs between systems to keep the descriptor from child processes.
    private static IntPtr Open(string folder)
    {
        try
        {
            return OpenFolder(Encoding.UTF8.GetBytes(folder + "\0"));
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return IntPtr.Zero;
        }
    }

    [DllImport("libc", EntryPoint = "opendir")]
    private static extern IntPtr OpenFolder(byte[] path);

    [DllImport("libc", EntryPoint = "closedir")]
    private static extern int CloseFolder(IntPtr stream);

    [DllImport("libc", EntryPoint = "dirfd")]
    private static extern int DescriptorOf(IntPtr stream);

    [DllImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static extern int LockFile(int descriptor, int operation);

    private bool Lock(Folder shared, string folder)
    {
        shared.Stream = Open(folder);
        if (shared.Stream == IntPtr.Zero)
        {
            return false;
        }

        var descriptor = DescriptorOf(shared.Stream);
        var isLocked = false;
        try
        {
            return Wait(folder, HasAnswer) && isLocked;
        }
        finally
        {
            if (!isLocked)
            {
                _ = CloseFolder(shared.Stream);
            }
        }

        // The two numbers are EWOULDBLOCK on Linux and on macOS. Any other error means that the file system has no such locks.
        bool HasAnswer()
        {
            isLocked = LockFile(descriptor, ExclusiveWithoutWaiting) == 0;
            var isBusy = !isLocked && Marshal.GetLastWin32Error() is 11 or 35;
            if (isBusy)
            {
                Thread.Sleep(PollMilliseconds);
            }

            return !isBusy;
        }
    }

    private sealed class Folder
    {
        public IntPtr Stream;
        public int Holders;
    }
}
