using System.Runtime.InteropServices;
using System.Text;

namespace FinalNewline.Files;

/// <summary>A file's type, mode and owner, for which netstandard2.0 has no API.</summary>
internal sealed class UnixFile
{
    private const int TypeMask = 0xF000;
    private const int RegularType = 0x8000;
    private const int PermissionMask = 0xFFF;
    private const int AnyWritePermission = 0b_010_010_010;
    private const int Unchanged = -1;

    private readonly int _mode;
    private readonly int _user;
    private readonly int _group;

    private UnixFile(int[] status) => (_mode, _user, _group) = (status[1], status[2], status[3]);

    public bool IsRegular => (_mode & TypeMask) == RegularType;

    public bool IsReadOnly => (_mode & AnyWritePermission) == 0;

    /// <summary>Follows links. Null on Windows, and where the file cannot be reached.</summary>
    public static UnixFile? Of(string path)
    {
        var status = new int[64];
        return !Paths.IsWindows && Stat(Native(path), status) == 0 ? new UnixFile(status) : null;
    }

    /// <summary>Gives another file this one's mode, and as much of its ownership as the process may set.</summary>
    public void ApplyTo(string path)
    {
        var native = Native(path);
        if (ChangeOwner(native, _user, _group) != 0)
        {
            _ = ChangeOwner(native, Unchanged, _group);
        }

        // After the owner, whose change clears set-user-ID. File systems without modes refuse, and then show the same mode for every file.
        if (ChangeMode(native, _mode & PermissionMask) != 0 && Of(path)?._mode != _mode)
        {
            throw new IOException("its permissions could not be kept");
        }
    }

    private static byte[] Native(string path) => Encoding.UTF8.GetBytes(path + "\0");

    // The runtime's own shim, because libc's struct stat differs between systems. This one starts with flags, mode, user and group on all.
    [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte[] path, [Out] int[] status);

    [DllImport("libc", EntryPoint = "chown")]
    private static extern int ChangeOwner(byte[] path, int user, int group);

    [DllImport("libc", EntryPoint = "chmod")]
    private static extern int ChangeMode(byte[] path, int mode);
}
