namespace FinalNewline.Text;

/// <summary>Collects what the rules want changed in a file, and makes the new bytes in one pass.</summary>
internal sealed class Rewrite(TextFile text) : IDisposable
{
    private readonly List<IEnumerator<Edit>> _sources = [];
    private readonly MemoryStream _output = new(text.End + (text.End / 16) + 8);

    /// <summary>Converts every ending to this one.</summary>
    public LineEnding Endings { get; set; }

    /// <summary>Makes sure that the text ends in an ending: this one, unless all are being converted.</summary>
    public LineEnding FinalEnding { get; set; }

    public TextEncoding? Encoding { get; set; }

    /// <summary>
    /// Adds one rule's edits, in ascending order. They are read as the text is written, so a million of them need no memory.
    /// </summary>
    public void Add(IEnumerable<Edit> edits)
    {
        var source = edits.GetEnumerator();
        if (source.MoveNext())
        {
            _sources.Add(source);
        }
    }

    public ArraySegment<byte> Apply()
    {
        if (Encoding is null ? text.HasBom : Encoding != TextEncoding.Plain)
        {
            Utf8.Write(_output, Utf8.ByteOrderMark);
        }

        var textStart = _output.Length;
        var copied = text.Start;
        while (_sources.Count > 0)
        {
            // Edits overlap only where two rules remove the same whitespace.
            var edit = RemoveFirstEdit();
            if (edit.Start >= copied)
            {
                Copy(copied, edit.Start);
                Repeat('\t', edit.Tabs);
                Repeat(' ', edit.Spaces);
                if (edit.Text is { } inserted)
                {
                    _output.Write(inserted, 0, inserted.Length);
                }
            }

            copied = Math.Max(copied, edit.End);
        }

        Copy(copied, text.End);
        if (FinalEnding != LineEnding.None && _output.Length > textStart && !TextFile.IsLineBreak(_output.GetBuffer()[_output.Length - 1]))
        {
            Write(Endings == LineEnding.None ? FinalEnding : Endings);
        }

        var encoding = Encoding ?? text.Encoding;
        var result = encoding.IsWide() ? WideText.FromUtf8(_output.GetBuffer(), (int)_output.Length, encoding) : _output;
        return new ArraySegment<byte>(result.GetBuffer(), 0, (int)result.Length);
    }

    public void Dispose() => _output.Dispose();

    private Edit RemoveFirstEdit()
    {
        var first = _sources[0];
        foreach (var source in _sources)
        {
            first = source.Current.Start < first.Current.Start ? source : first;
        }

        var edit = first.Current;
        if (!first.MoveNext())
        {
            _sources.Remove(first);
        }

        return edit;
    }

    private void Copy(int start, int end)
    {
        var bytes = text.Bytes;
        for (var offset = start; Endings != LineEnding.None && offset < end; offset++)
        {
            if (TextFile.IsLineBreak(bytes[offset]))
            {
                _output.Write(bytes, start, offset - start);
                Write(Endings);
                offset += bytes[offset] == '\r' && offset + 1 < end && bytes[offset + 1] == '\n' ? 1 : 0;
                start = offset + 1;
            }
        }

        _output.Write(bytes, start, end - start);
    }

    private void Write(LineEnding ending)
    {
        Repeat('\r', ending == LineEnding.Lf ? 0 : 1);
        Repeat('\n', ending == LineEnding.Cr ? 0 : 1);
    }

    private void Repeat(char character, long count)
    {
        if (_output.Length + count > Limits.FixedFileBytes)
        {
            throw new LimitException($"The fixed file would be larger than {Limits.FixedFileBytes >> 20} MiB");
        }

        for (var i = 0; i < count; i++)
        {
            _output.WriteByte((byte)character);
        }
    }
}
