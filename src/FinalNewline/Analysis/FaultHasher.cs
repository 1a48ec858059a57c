using FinalNewline.Rules;
using FinalNewline.Text;

namespace FinalNewline.Analysis;

/// <summary>
/// Computes the hashes by which a baseline recognises the faults of one rule.
/// Each has 32 bits for the fault's line, and 16 bits for the nearest line above that is not blank.
/// The second part distinguishes equal lines. Baselines store these hashes, so the computation must never change.
/// </summary>
internal sealed class FaultHasher(Document document, Rule rule)
{
    public const long LineBits = 0xFFFF_FFFF_0000;
    public const long AboveBits = 0xFFFF;

    // This value represents any indentation with a tab, because the width of a tab depends on a setting.
    private const int SomeTabs = -1;

    private readonly TextFile _text = document.Text;
    private Line _line = document.Text.LineFrom(document.Text.Start);
    private Line? _above;
    private uint? _aboveHash;
    private bool _isLineKnown;

    /// <summary>The hash of the current fault.</summary>
    public long Current { get; private set; }

    /// <summary>The hash that the fault had before, if a fix of FNL006 has changed its line's tabs into spaces, or back.</summary>
    public long BeforeIndentationFix { get; private set; }

    /// <summary>The line of the current fault, counted from 0.</summary>
    public int LineIndex { get; private set; }

    /// <summary>Moves to the fault at this offset. The offsets must be in ascending order.</summary>
    public void MoveTo(int offset)
    {
        while (offset >= _line.Next && _line.Next < _text.End)
        {
            if (!_text.IsBlank(_line))
            {
                _above = _line;
                _aboveHash = null;
            }

            _line = _text.LineFrom(_line.Next);
            _isLineKnown = false;
            LineIndex++;
        }

        if (!_isLineKnown)
        {
            HashLine();
            _isLineKnown = true;
        }
    }

    // The hash leaves out the whitespace that the fix of another rule may change.
    // Otherwise that fix would turn this old fault into a new one.
    private void HashLine()
    {
        var indentEnd = _text.IndentEnd(_line);
        var end = rule.CheckedPart == LinePart.TrailingWhitespace ? _line.End : _text.TrimmedEnd(_line);
        if (indentEnd == _line.End || rule.CheckedPart == LinePart.Indentation)
        {
            Current = Combine(LineHash.Add(LineHash.Start, _text, _line.Start, end), indentation: 0);
            BeforeIndentationFix = Current;
            return;
        }

        var hash = LineHash.Add(LineHash.Start, _text, indentEnd, end);
        var hasTab = _text.IndexOf("\t", _line.Start, indentEnd) >= 0;
        var width = (int)Math.Min(_text.Width(_line.Start, indentEnd, document.Settings.TabWidth), int.MaxValue);
        Current = Combine(hash, hasTab ? SomeTabs : width);
        BeforeIndentationFix = width == 0 ? Current : Combine(hash, hasTab ? width : SomeTabs);
    }

    private long Combine(uint textHash, int indentation)
    {
        _aboveHash ??= _above is { } above ? LineHash.WithoutSpaces(_text, above) : 0;
        return ((long)LineHash.Finish(LineHash.Add(textHash, indentation)) << 16) | (_aboveHash.Value & AboveBits);
    }
}
