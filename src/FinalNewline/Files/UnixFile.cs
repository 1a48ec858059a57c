using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;

namespace FinalNewline.Files;

/// <summary>
/// A file's mode, owner and type, for which netstandard2.0 has no API. The mode comes from the API of .NET 7, found at run time.
/// No .NET has one for the others, so they come from the runtime's own shim. Mono has neither.
/// </summary>
internal sealed class UnixFile
{
    private const int TypeMask = 0xF000;
    private const int RegularType = 0x8000;
    private const int AnyWritePermission = 0b_010_010_010;
    private const int Unchanged = -1;

    private static bool s_lacksShim = Paths.IsWindows;

    private readonly object _mode;
    private readonly int[]? _status;

    private UnixFile(object mode, int[]? status)
    {
        _mode = mode;
        _status = status;
    }

    public bool IsReadOnly => ((int)_mode & AnyWritePermission) == 0;

    /// <summary>Null on Windows, and where the runtime cannot tell a file's mode.</summary>
    public static UnixFile? Of(string path) =>
        Paths.IsWindows || ModeApi.Get is null ? null : new UnixFile(ModeApi.Call(ModeApi.Get, path)!, Status(path));

    /// <summary>Whether it is known to be a pipe, a socket or a device. Follows links.</summary>
    public static bool IsSpecial(string path) => Status(path) is { } status && (status[1] & TypeMask) != RegularType;

    /// <summary>Gives another file this one's mode, and as much of its ownership as the process may set.</summary>
    public void ApplyTo(string path)
    {
        if (_status is not null && ChangeOwner(Native(path), _status[2], _status[3]) != 0)
        {
            _ = ChangeOwner(Native(path), Unchanged, _status[3]);
        }

        try
        {
            // After the owner, whose change clears set-user-ID.
            ModeApi.Call(ModeApi.Set!, path, _mode);
        }
        catch (Exception error) when (FileErrors.IsAccessFailure(error))
        {
            // File systems without modes refuse, and then show the same mode for every file.
            if (!_mode.Equals(ModeApi.Call(ModeApi.Get!, path)))
            {
                throw new IOException("its permissions could not be kept");
            }
        }
    }

    // Flags, mode, user and group, on every system. libc's own struct stat differs between them.
    private static int[]? Status(string path)
    {
        try
        {
            var status = new int[64];
            return !s_lacksShim && Stat(Native(path), status) == 0 ? status : null;
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            s_lacksShim = true;
            return null;
        }
    }

    private static byte[] Native(string path) => Encoding.UTF8.GetBytes(path + "\0");

    [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte[] path, [Out] int[] status);

    [DllImport("libc", EntryPoint = "chown")]
    private static extern int ChangeOwner(byte[] path, int user, int group);

    private static class ModeApi
    {
        public static readonly MethodInfo? Get = typeof(File).GetMethod("GetUnixFileMode", [typeof(string)]);
        public static readonly MethodInfo? Set =
            Get is null ? null : typeof(File).GetMethod("SetUnixFileMode", [typeof(string), Get.ReturnType]);

        public static object? Call(MethodInfo method, params object[] arguments)
        {
            try
            {
                return method.Invoke(null, arguments);
            }
            catch (TargetInvocationException wrapped) when (wrapped.InnerException is { } error)
            {
                throw error;
            }
        }
    }
}
