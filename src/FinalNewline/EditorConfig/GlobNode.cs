namespace FinalNewline.EditorConfig;

/// <summary>
/// A part of a glob. It maps all the places in a path where it may begin to all those where it may end,
/// so nothing is ever tried twice.
/// </summary>
internal abstract class GlobNode
{
    public bool Matches(string path)
    {
        var from = new bool[path.Length + 1];
        var to = new bool[path.Length + 1];
        from[0] = true;
        Step(path, from, to);
        return to[path.Length];
    }

    /// <summary>Sets in <paramref name="to"/> each place that it reaches from one in <paramref name="from"/>.</summary>
    protected abstract void Step(string path, bool[] from, bool[] to);

    public sealed class Sequence(List<GlobNode> parts) : GlobNode
    {
        protected override void Step(string path, bool[] from, bool[] to)
        {
            var current = (bool[])from.Clone();
            var next = new bool[from.Length];
            foreach (var part in parts)
            {
                part.Step(path, current, next);
                if (Array.IndexOf(next, true) < 0)
                {
                    return;
                }

                (current, next) = (next, current);
                Array.Clear(next, 0, next.Length);
            }

            for (var i = 0; i < to.Length; i++)
            {
                to[i] |= current[i];
            }
        }
    }

    public sealed class Choice(List<GlobNode> choices) : GlobNode
    {
        protected override void Step(string path, bool[] from, bool[] to)
        {
            foreach (var choice in choices)
            {
                choice.Step(path, from, to);
            }
        }
    }

    public sealed class Literal(string text) : GlobNode
    {
        protected override void Step(string path, bool[] from, bool[] to)
        {
            for (var i = 0; i + text.Length <= path.Length; i++)
            {
                to[i + text.Length] |= from[i] && string.CompareOrdinal(path, i, text, 0, text.Length) == 0;
            }
        }
    }

    /// <summary><c>*</c> or <c>**</c>.</summary>
    public sealed class Star(bool crossesFolders) : GlobNode
    {
        protected override void Step(string path, bool[] from, bool[] to)
        {
            var reached = false;
            for (var i = 0; i <= path.Length; i++)
            {
                reached = from[i] || (reached && (crossesFolders || path[i - 1] != '/'));
                to[i] |= reached;
            }
        }
    }

    /// <summary><c>**/</c>, which also represents no folder at all: <c>a/**/b</c> matches <c>a/b</c>.</summary>
    public sealed class Folders : GlobNode
    {
        protected override void Step(string path, bool[] from, bool[] to)
        {
            var reached = false;
            for (var i = 0; i <= path.Length; i++)
            {
                reached |= from[i];
                to[i] |= reached && (i == 0 || path[i - 1] == '/');
            }
        }
    }

    /// <summary>One character in, or not in, some ranges of code points, given as first, last, first, last.</summary>
    public sealed class Character(List<int> ranges, bool isNegated) : GlobNode
    {
        protected override void Step(string path, bool[] from, bool[] to)
        {
            for (var i = 0; i < path.Length;)
            {
                var isStart = from[i];
                var codePoint = GlobParser.ReadCodePoint(path, ref i);
                to[i] |= isStart && Includes(codePoint) != isNegated;
            }
        }

        private bool Includes(int codePoint)
        {
            for (var i = 0; i < ranges.Count; i += 2)
            {
                if (codePoint >= ranges[i] && codePoint <= ranges[i + 1])
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary><c>{3..120}</c>: an integer written without leading zeros.</summary>
    public sealed class Number(decimal least, decimal most) : GlobNode
    {
        private const int MostDigits = 28;

        protected override void Step(string path, bool[] from, bool[] to)
        {
            for (var start = 0; start < path.Length; start++)
            {
                var sign = path[start] == '-' ? -1 : 1;
                var first = sign < 0 ? start + 1 : start;
                decimal value = 0;
                for (var i = first; from[start] && i < path.Length && i - first < MostDigits && path[i] is >= '0' and <= '9'; i++)
                {
                    value = (value * 10) + (sign * (path[i] - '0'));
                    to[i + 1] |= value >= least && value <= most && (value != 0 || sign > 0);
                    if (value == 0)
                    {
                        break;
                    }
                }
            }
        }
    }
}
