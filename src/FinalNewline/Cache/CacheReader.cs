using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Cache;

/// <summary>Reads the values that a <see cref="CacheWriter"/> wrote, in the same order.</summary>
internal sealed class CacheReader(byte[] bytes, int length) : BinaryReader(new MemoryStream(bytes, 0, length))
{
    public string? ReadOptionalString() => ReadBoolean() ? ReadString() : null;

    public byte[] ReadByteArray() => ReadBytes(ReadInt32());

    public Position ReadPosition() => new(ReadInt32(), ReadInt32());

    public FileStamp ReadStamp() => new(ReadString(), ReadString(), ReadInt64(), ReadInt64());

    public List<T> ReadList<T>(Func<T> readItem)
    {
        var count = ReadInt32();
        var items = new List<T>(count);
        for (var i = 0; i < count; i++)
        {
            items.Add(readItem());
        }

        return items;
    }
}
