using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace SwarmGen.Objectives;

/// <summary>A text file of numbers with white space between them, which can say on what line a fault lies.</summary>
internal sealed class NumberFile
{
    private const int LongestQuote = 40;

    private readonly string _path;
    private readonly List<double> _numbers = [];

    // The lines that are not blank.
    private readonly List<(int Line, int Start, int Count)> _rows = [];

    private NumberFile(string path) => _path = path;

    public static NumberFile Read(string path)
    {
        var file = new NumberFile(path);
        using FileStream stream = File.OpenRead(path);
        using var reader = new StreamReader(stream, EncodingWithoutMark(stream));
        for (int line = 1; reader.ReadLine() is { } text; line++)
        {
            string[] words = text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0)
            {
                file._rows.Add((line, file._numbers.Count, words.Length));
                file._numbers.AddRange(words.Select(word => file.Parse(word, line)));
            }
        }

        return file._rows.Count > 0 ? file : throw new InvalidDataException($"{path} is empty: it holds no numbers.");
    }

    /// <summary>Block k of the file as one list, cut into blocks of one length.</summary>
    public ReadOnlySpan<double> Block(int k, int length)
    {
        int needed = (k + 1) * length;
        return needed <= _numbers.Count
            ? CollectionsMarshal.AsSpan(_numbers).Slice(k * length, length)
            : throw TooShort(needed);
    }

    /// <summary>The first numbers of row k, where blank lines do not count as rows.</summary>
    public ReadOnlySpan<double> HeadOfRow(int k, int length)
    {
        if (k >= _rows.Count)
        {
            throw new InvalidDataException(
                $"{_path} is too short: it has {_rows.Count} lines of numbers, and the function needs line {k + 1}.");
        }

        (int line, int start, int count) = _rows[k];
        return count >= length
            ? CollectionsMarshal.AsSpan(_numbers).Slice(start, length)
            : throw Fault(line, $"there are {count} numbers, and the function needs {length}");
    }

    /// <summary>Refuses a file that is not one or more whole blocks.</summary>
    public void RequireWhole(int length, string blocks)
    {
        if (_numbers.Count < length)
        {
            throw TooShort(length);
        }

        if (_numbers.Count % length != 0)
        {
            throw Fault(_rows[^1].Line, $"the file ends after {_numbers.Count} numbers, which are not whole {blocks}");
        }
    }

    /// <summary>The error for a number that breaks a rule.</summary>
    public InvalidDataException FaultAt(int index, string rule) => Fault(
        _rows.FindLast(row => row.Start <= index).Line,
        string.Create(CultureInfo.InvariantCulture, $"'{_numbers[index]}' is out of place: {rule}"));

    /// <summary>The reader honours a byte-order mark. Without one, UTF-16 shows in the zero byte of a digit.</summary>
    private static Encoding EncodingWithoutMark(FileStream stream)
    {
        (int first, int second) = (stream.ReadByte(), stream.ReadByte());
        stream.Position = 0;
        return first == 0 ? Encoding.BigEndianUnicode : second == 0 ? Encoding.Unicode : Encoding.UTF8;
    }

    private static string Quote(string word) =>
        string.Concat(word.Take(LongestQuote).Select(c => char.IsControl(c) ? $"\\u{(int)c:x4}" : c.ToString()))
        + (word.Length > LongestQuote ? "..." : "");

    private double Parse(string word, int line)
    {
        // The parser skips trailing NULs, which are what a damaged file has in place of its last digits.
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
            && !word.EndsWith('\0'))
        {
            return number;
        }

        string problem = word.Contains(',')
            ? "has a comma. Write a decimal point for a decimal comma, and put spaces between numbers"
            : "is not a finite number";
        throw Fault(line, $"'{Quote(word)}' {problem}");
    }

    private InvalidDataException TooShort(int needed) => new(
        $"{_path} is too short: it ends at line {_rows[^1].Line} after {_numbers.Count} numbers, "
            + $"and the function needs at least {needed}.");

    private InvalidDataException Fault(int line, string problem) => new($"{_path}, line {line}: {problem}.");
}
