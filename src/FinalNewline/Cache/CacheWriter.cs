using FinalNewline.Files;
using FinalNewline.Text;

namespace FinalNewline.Cache;

/// <summary>Writes values into memory, for a <see cref="CacheReader"/> to read in a later build.</summary>
internal sealed class CacheWriter() : BinaryWriter(new MemoryStream())
{
    public byte[] ToArray() => ((MemoryStream)BaseStream).ToArray();

    public void WriteOptionalString(string? value)
    {
        Write(value is not null);
        if (value is not null)
        {
            Write(value);
        }
    }

    public void WriteByteArray(byte[] value)
    {
        Write(value.Length);
        Write(value);
    }

    public void WritePosition(Position position)
    {
        Write(position.Line);
        Write(position.Column);
    }

    public void WriteStamp(FileStamp stamp)
    {
        Write(stamp.Path);
        Write(stamp.Pattern);
        Write(stamp.State);
        Write(stamp.Time);
    }

    public void WriteList<T>(List<T> items, Action<T> writeItem)
    {
        Write(items.Count);
        items.ForEach(writeItem);
    }
}
