using System.Runtime.InteropServices;

namespace FinalNewline.Files;

/// <summary>
/// A read lease of Linux, as fcntl(2) describes it. The kernel grants one only while no process has the file open for writing.
/// A process that opens the file for writing afterwards breaks the lease, and waits until the lease is released.
/// </summary>
internal sealed class ReadLease : IDisposable
{
    private const int SetSignal = 10;
    private const int SetLease = 1024;
    private const int GetLease = 1025;
    private const int ReadLock = 0;
    private const int Unlock = 2;
    private const int WouldBlock = 11;

    // A broken lease sends SIGIO by default, which would end the process. SIGURG is ignored by default.
    private const int UrgentSignal = 23;

    private readonly int _descriptor;

    private ReadLease(int descriptor) => _descriptor = descriptor;

    /// <summary>Whether another process has started to open the file for writing since the lease was granted.</summary>
    public bool IsBroken => Control(_descriptor, GetLease, 0) != ReadLock;

    /// <summary>
    /// Takes a stream that is open for reading only. Returns null if there is no lease, as on other systems and for the files of
    /// other users. <paramref name="isRefused"/> is true if the kernel says that the file is in use.
    /// </summary>
    public static ReadLease? TryAcquire(FileStream stream, out bool isRefused)
    {
        isRefused = false;
        if (!RuntimeInformation.IsOSPlatform(OSPlatform.Linux))
        {
            return null;
        }

        try
        {
            var descriptor = stream.SafeFileHandle.DangerousGetHandle().ToInt32();
            if (Control(descriptor, SetSignal, UrgentSignal) == 0 && Control(descriptor, SetLease, ReadLock) == 0)
            {
                return new ReadLease(descriptor);
            }

            isRefused = Marshal.GetLastWin32Error() == WouldBlock;
            return null;
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            return null;
        }
    }

    // Closing the stream would not be enough while a child process that is being started has a copy of the descriptor.
    public void Dispose() => _ = Control(_descriptor, SetLease, Unlock);

    [DllImport("libc", EntryPoint = "fcntl", SetLastError = true)]
    private static extern int Control(int descriptor, int command, int argument);
}
