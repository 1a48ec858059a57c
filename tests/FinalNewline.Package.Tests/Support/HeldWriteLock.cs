using System.Runtime.InteropServices;
using System.Text;

namespace FinalNewline.Package.Tests.Support;

/// <summary>Holds the lock that a fix needs for the files of a folder, as another program would. Dispose it on the same thread.</summary>
internal sealed class HeldWriteLock : IDisposable
{
    private const int MutexCount = 16;
    private const int Exclusive = 2;
    private const int Unlock = 8;

    private readonly List<Mutex> _mutexes = [];
    private readonly IntPtr _folder;

    public HeldWriteLock(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            _mutexes.AddRange(Enumerable.Range(0, MutexCount).Select(slot => new Mutex(false, $"Global\\FinalNewline.Write.{slot}")));
            _mutexes.ForEach(mutex => mutex.WaitOne());
            return;
        }

        _folder = OpenFolder(Encoding.UTF8.GetBytes(folder + "\0"));
        Assert.AreEqual(0, LockFile(DescriptorOf(_folder), Exclusive));
    }

    public void Dispose()
    {
        foreach (var mutex in _mutexes)
        {
            mutex.ReleaseMutex();
            mutex.Dispose();
        }

        if (_folder != IntPtr.Zero)
        {
            _ = LockFile(DescriptorOf(_folder), Unlock);
            _ = CloseFolder(_folder);
        }
    }

    [DllImport("libc", EntryPoint = "opendir")]
    private static extern IntPtr OpenFolder(byte[] path);

    [DllImport("libc", EntryPoint = "closedir")]
    private static extern int CloseFolder(IntPtr folder);

    [DllImport("libc", EntryPoint = "dirfd")]
    private static extern int DescriptorOf(IntPtr folder);

    [DllImport("libc", EntryPoint = "flock")]
    private static extern int LockFile(int descriptor, int operation);
}
