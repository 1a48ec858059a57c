using System.Runtime.CompilerServices;
using FinalNewline.Diagnostics;
using FinalNewline.Planning;
using FinalNewline.Rules;
using FinalNewline.Settings;
using FinalNewline.Text;

namespace FinalNewline.Baseline;

/// <summary>
/// The parts of one valid line of a baseline: "NAME CODE", "NAME CODE VALUE" or "NAME ~SAMPLE".
/// The line is read from the right, so that a name may contain spaces.
/// </summary>
internal readonly struct EntryLine(TextFile text, int start, int nameEnd, int codeEnd, int end)
{
    public const char HashesSign = '@';
    public const char SampleSign = '~';
    public const string WholeFile = "all";
    public const int FaultHashDigits = 12;
    public const int SampleDigits = 8;

    public readonly int Start = start;
    public readonly int NameEnd = nameEnd;

    private const int LongestCount = 9;
    private const string OnlyCodeWithStyle = Codes.WrongIndentStyle;

    private static readonly HashSet<string> WholeFileCodes = [.. Rule.All.Where(rule => rule.IsAboutWholeFile).Select(rule => rule.Code)];

    private int ValueStart => codeEnd + 1;

    private bool IsSample => codeEnd == NameEnd;

    private bool HasValue => codeEnd < end;

    /// <summary>Returns null if the line is not valid in that version of the format.</summary>
    [MethodImpl(Hot.Loop)]
    public static EntryLine? Split(TextFile text, int start, int end, int version)
    {
        var lastSpace = LastSpace(text, start, end);
        if (lastSpace <= start)
        {
            return null;
        }

        if (text.Bytes[lastSpace + 1] == SampleSign)
        {
            var isValid = version > 1 && AreHashes(text.Bytes, lastSpace + 2, end, SampleDigits);
            return isValid ? new EntryLine(text, start, lastSpace, lastSpace, end) : null;
        }

        var codeEnd = IsCode(text, lastSpace + 1, end) ? end : lastSpace;
        var nameEnd = LastSpace(text, start, codeEnd);
        if (nameEnd <= start || !IsCode(text, nameEnd + 1, codeEnd))
        {
            return null;
        }

        var line = new EntryLine(text, start, nameEnd, codeEnd, end);
        return line.HasValidValue(version) ? line : null;
    }

    /// <summary>The entry of a rule that is about the whole file has no value.</summary>
    public static bool NeedsNoValue(string code) => WholeFileCodes.Contains(code);

    public void AddTo(FileEntries entries)
    {
        if (IsSample)
        {
            var hashes = Hashes(SampleDigits).ConvertAll(hash => (uint)hash);
            hashes.Sort();
            entries.LineSample = new LineSample([.. hashes]);
        }
        else
        {
            entries.Add(ReadAllowance());
        }
    }

    private static int LastSpace(TextFile text, int start, int end) => Array.LastIndexOf(text.Bytes, (byte)' ', end - 1, end - start);

    private static bool IsDigit(byte value) => value is >= (byte)'0' and <= (byte)'9';

    private static bool IsCapital(byte value) => value is >= (byte)'A' and <= (byte)'Z';

    [MethodImpl(Hot.Loop)]
    private static bool IsCode(TextFile text, int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (!IsCapital(text.Bytes[i]) && !IsDigit(text.Bytes[i]))
            {
                return false;
            }
        }

        return end > start && IsCapital(text.Bytes[start]) && IsDigit(text.Bytes[end - 1]);
    }

    [MethodImpl(Hot.Loop)]
    private static bool AreDigits(byte[] bytes, int start, int end)
    {
        while (start < end && IsDigit(bytes[start]))
        {
            start++;
        }

        return start == end;
    }

    // Hashes have a fixed number of lower-case hexadecimal digits, and commas between them.
    [MethodImpl(Hot.Loop)]
    private static bool AreHashes(byte[] bytes, int start, int end, int digits)
    {
        var length = 0;
        for (var i = start; i < end; i++)
        {
            if (bytes[i] is (>= (byte)'0' and <= (byte)'9') or (>= (byte)'a' and <= (byte)'f'))
            {
                length++;
            }
            else if (bytes[i] == ',' && length == digits)
            {
                length = 0;
            }
            else
            {
                return false;
            }
        }

        return length == digits;
    }

    private string ReadCode() => text.GetString(NameEnd + 1, codeEnd);

    [MethodImpl(Hot.Loop)]
    private bool HasValidValue(int version)
    {
        if (!HasValue)
        {
            return version == 1 || NeedsNoValue(ReadCode());
        }

        if (IsDigit(text.Bytes[ValueStart]))
        {
            return end - ValueStart <= LongestCount && AreDigits(text.Bytes, ValueStart, end);
        }

        if (text.Bytes[ValueStart] == HashesSign)
        {
            return version > 1 && AreHashes(text.Bytes, ValueStart + 1, end, FaultHashDigits) && !NeedsNoValue(ReadCode());
        }

        return version > 1 && text.GetString(ValueStart, end) == WholeFile && ReadCode() == OnlyCodeWithStyle;
    }

    private Allowance ReadAllowance()
    {
        var code = ReadCode();
        if (NeedsNoValue(code))
        {
            return Allowance.ForWholeFile(code);
        }

        // In format 1, a line that has lost its count allows nothing.
        if (!HasValue)
        {
            return Allowance.ForCount(code, 0);
        }

        if (text.Bytes[ValueStart] == HashesSign)
        {
            return Allowance.ForHashes(code, Hashes(FaultHashDigits));
        }

        var value = text.GetString(ValueStart, end);
        return value == WholeFile ? Allowance.ForWholeFile(code) : Allowance.ForCount(code, Keys.ParseNumber(value));
    }

    [MethodImpl(Hot.Loop)]
    private List<long> Hashes(int digits)
    {
        var hashes = new List<long>((end - ValueStart) / (digits + 1));
        for (var start = ValueStart + 1; start < end; start += digits + 1)
        {
            long hash = 0;
            for (var i = start; i < start + digits; i++)
            {
                var digit = text.Bytes[i];
                hash = (hash * 16) + (digit <= '9' ? digit - '0' : digit - 'a' + 10);
            }

            hashes.Add(hash);
        }

        return hashes;
    }
}
