using System.Text;

namespace FinalNewline.Git;

/// <summary>Reads Git's standard output as it comes.</summary>
internal sealed class GitOutput(Stream stream)
{
    private byte[] _buffer = new byte[64 << 10];
    private int _start;
    private int _end;

    /// <summary>The text up to the next terminator, or null at the end.</summary>
    public string? ReadField(char terminator)
    {
        int at;
        while ((at = Array.IndexOf(_buffer, (byte)terminator, _start, _end - _start)) < 0)
        {
            if (!Fill())
            {
                return null;
            }
        }

        var field = Encoding.UTF8.GetString(_buffer, _start, at - _start);
        _start = at + 1;
        return field;
    }

    public void ReadFields(char terminator, Action<string> take)
    {
        while (ReadField(terminator) is { } field)
        {
            take(field);
        }
    }

    /// <summary>Passes some bytes. Returns whether they were all there and held no CR.</summary>
    public bool SkipWithoutCr(long length)
    {
        var hasCr = false;
        while (length > 0 && (_start < _end || Fill()))
        {
            var count = (int)Math.Min(length, _end - _start);
            hasCr |= Array.IndexOf(_buffer, (byte)'\r', _start, count) >= 0;
            (_start, length) = (_start + count, length - count);
        }

        return !hasCr && length == 0;
    }

    private bool Fill()
    {
        Array.Copy(_buffer, _start, _buffer, 0, _end - _start);
        (_start, _end) = (0, _end - _start);
        Array.Resize(ref _buffer, _end == _buffer.Length ? 2 * _end : _buffer.Length);
        var count = stream.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        return count > 0;
    }
}
