using System.Runtime.CompilerServices;

namespace FinalNewline.Baseline;

/// <summary>Tells by a name's bytes that nobody asks about it, so that no objects are made for most of a large baseline.</summary>
internal sealed class NameFilter
{
    private const int Slots = 1 << 18;

    private readonly bool[] _isAskedFor = new bool[Slots];

    public static NameFilter For(List<string> names)
    {
        var filter = new NameFilter();
        foreach (var name in names)
        {
            var bytes = System.Text.Encoding.UTF8.GetBytes(name);
            if (SlotOf(bytes, 0, bytes.Length) is { } slot)
            {
                filter._isAskedFor[slot] = true;
            }
        }

        return filter;
    }

    public bool MayBeAskedFor(byte[] bytes, int start, int end) => SlotOf(bytes, start, end) is not { } slot || _isAskedFor[slot];

    // A name beyond ASCII has no slot and always passes, because format 1 may hold it with its accents apart.
    [MethodImpl(Hot.Loop)]
    private static int? SlotOf(byte[] name, int start, int end)
    {
        var hash = 0;
        for (var i = start; i < end; i++)
        {
            if (name[i] >= 0x80)
            {
                return null;
            }

            hash = unchecked((hash * 31) + name[i]);
        }

        return hash & (Slots - 1);
    }
}
