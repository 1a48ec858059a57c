using System.Text;
using FinalNewline.Files;

namespace FinalNewline.Cache;

/// <summary>
/// Carries values to bytes or back. Each method takes a value and returns one: while writing it stores the value and returns it,
/// and while reading it returns the stored value instead. So one description of a format serves both directions.
/// </summary>
internal sealed class Codec : IDisposable
{
    private readonly BinaryReader? _reader;
    private readonly BinaryWriter? _writer;

    private Codec(BinaryReader? reader, BinaryWriter? writer)
    {
        _reader = reader;
        _writer = writer;
    }

    public static Codec Reading(byte[] bytes, int length) => new(new BinaryReader(new MemoryStream(bytes, 0, length)), null);

    public static Codec Writing(MemoryStream stream) => new(null, new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true));

    public int Carry(int value)
    {
        _writer?.Write(value);
        return _reader is null ? value : _reader.ReadInt32();
    }

    public long Carry(long value)
    {
        _writer?.Write(value);
        return _reader is null ? value : _reader.ReadInt64();
    }

    public FileStamp Carry(FileStamp? stamp) =>
        new(Carry(stamp?.Path ?? ""), Carry(stamp?.Pattern ?? ""), Carry(stamp?.State ?? 0), Carry(stamp?.Time ?? 0));

    public bool Carry(bool value) => Carry(value ? 1 : 0) == 1;

    public string Carry(string value)
    {
        _writer?.Write(value);
        return _reader is null ? value : _reader.ReadString();
    }

    public string? CarryOptional(string? value) => Carry(value is not null) ? Carry(value ?? "") : null;

    public byte[] Carry(byte[] value)
    {
        var length = Carry(value.Length);
        _writer?.Write(value);
        return _reader is null ? value : _reader.ReadBytes(length);
    }

    /// <summary><paramref name="carryItem"/> gets null while reading, and then makes the item.</summary>
    public List<T> Carry<T>(List<T> items, Func<T?, T> carryItem)
        where T : class
    {
        var count = Carry(items.Count);
        var carried = new List<T>(count);
        for (var i = 0; i < count; i++)
        {
            carried.Add(carryItem(_reader is null ? items[i] : null));
        }

        return carried;
    }

    public void Dispose()
    {
        _reader?.Dispose();
        _writer?.Dispose();
    }
}
