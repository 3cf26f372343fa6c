namespace SwarmGen.Objectives;

/// <summary>The numbers of a data file, less any header row and index column. It can say where a fault lies.</summary>
internal sealed class NumberFile
{
    private const int LongestQuote = 40;

    // A file of fewer numbers was written by hand, and has no structure to check.
    private const int FewestInTable = 10;

    // A program that wrote every number with this many digits wrote the last one so too.
    private const int FewestDigitsInFormat = 8;

    private readonly string _path;
    private readonly List<NumberLine> _lines;
    private readonly double[] _numbers;

    /// <param name="path">The file.</param>
    /// <param name="isRowLength">Whether a row may have a length, which tells an index column in a short file.</param>
    public NumberFile(string path, Func<int, bool> isRowLength)
    {
        _path = path;
        (_lines, bool endsInWord) = NumberLine.ReadAll(path);
        if (_lines is [NumberLine first, _, ..] && IsHeader(first))
        {
            _lines.RemoveAt(0);
        }

        RequireNumbers();
        if (IsTable && HasIndexColumn(isRowLength))
        {
            _lines = _lines.ConvertAll(line => line.WithoutFirst());
        }

        _numbers = [.. _lines.SelectMany(line => line.Values)];
        RequireWholeLastNumber(endsInWord);
    }

    public IReadOnlyList<NumberLine> Lines => _lines;

    public int Count => _numbers.Length;

    public bool IsTable => _lines.Sum(line => line.Count) >= FewestInTable;

    /// <summary>Numbers of the file as one list.</summary>
    public ReadOnlySpan<double> Slice(int start, int length) =>
        start + length <= Count ? _numbers.AsSpan(start, length) : throw TooShort(start + length);

    /// <summary>The first numbers of row k, where blank lines do not count as rows.</summary>
    public ReadOnlySpan<double> HeadOfRow(int k, int length)
    {
        if (k >= _lines.Count)
        {
            throw new InvalidDataException(
                $"{_path} is too short: it has {_lines.Count} lines of numbers, and the function needs line {k + 1}.");
        }

        return _lines[k].Count >= length
            ? _lines[k].Values.AsSpan(0, length)
            : throw Fault(_lines[k], $"there are {_lines[k].Count} numbers, and the function needs {length}");
    }

    /// <summary>Refuses a file that is not one or more whole blocks.</summary>
    public void RequireWhole(int length, string blocks)
    {
        if (Count % length == 0)
        {
            return;
        }

        RequireEvenLines();
        throw Count < length
            ? TooShort(length)
            : Fault(_lines[^1], $"the file ends after {Count} numbers, which are not whole {blocks}");
    }

    /// <summary>Refuses a table in which a line is longer or shorter than most.</summary>
    public void RequireEvenLines()
    {
        int usual = _lines.CountBy(line => line.Count).MaxBy(each => (each.Value, each.Key)).Key;
        if (IsTable && _lines.Find(line => line.Count != usual) is { } odd)
        {
            throw Fault(odd, $"there are {odd.Count} numbers, and other lines have {usual}. Is a cell blank or added?");
        }
    }

    public void RequireWithin(double limit, string rule)
    {
        if (Array.FindIndex(_numbers, number => Math.Abs(number) > limit) is >= 0 and int index)
        {
            throw FaultAt(index, rule);
        }
    }

    /// <summary>The error for a number that breaks a rule.</summary>
    public InvalidDataException FaultAt(int index, string rule)
    {
        (NumberLine line, string word) = _lines.SelectMany(line => line.Words, ValueTuple.Create).ElementAt(index);
        return Fault(line, $"'{Quote(word)}' is out of place: {rule}");
    }

    public InvalidDataException Fault(NumberLine line, string problem) =>
        new($"{_path}, line {line.Number}: {problem}{(problem.EndsWith('?') ? "" : ".")}");

    private static bool IsHeader(NumberLine line) =>
        line.Words.All(word => char.IsLetter(word[0]))
        || (line.Count >= FewestInTable && Counts(line.Values));

    private static bool Counts(double[] values) =>
        values[0] is 0 or 1 && values.Index().All(each => each.Item == values[0] + each.Index);

    private static string Quote(string word) =>
        string.Concat(word.Take(LongestQuote).Select(c => char.IsControl(c) ? $"\\u{(int)c:x4}" : c.ToString()))
        + (word.Length > LongestQuote ? "..." : "");

    private static (int Digits, int ExponentDigits) FormOf(string word) => word.Split('e', 'E') is [var a, var b]
        ? (a.Count(char.IsDigit), b.Count(char.IsDigit))
        : (word.Count(char.IsDigit), 0);

    private bool HasIndexColumn(Func<int, bool> isRowLength) =>
        _lines.TrueForAll(line => line.Count > 1)
        && Counts([.. _lines.Select(line => line.Values[0])])
        && (_lines.Count > 2 || (isRowLength(_lines[0].Count - 1) && !isRowLength(_lines[0].Count)));

    private void RequireNumbers()
    {
        if (_lines is [])
        {
            throw new InvalidDataException($"{_path} is empty: it holds no numbers.");
        }

        if (_lines.Find(line => line.Values.Any(double.IsNaN)) is { } bad)
        {
            string word = bad.Words[Array.FindIndex(bad.Values, double.IsNaN)];
            string problem = word.Contains(',')
                ? "has a comma. Write a decimal point for a decimal comma, and put spaces between numbers"
                : "is not a finite number";
            throw Fault(bad, $"'{Quote(word)}' {problem}");
        }
    }

    // What is left of a number is often a number too, but not one in the form of all the others.
    private void RequireWholeLastNumber(bool endsInWord)
    {
        string last = _lines[^1].Words[^1];
        (int digits, int exponentDigits) = FormOf(last);
        (int Digits, int ExponentDigits)[] others =
            [.. _lines.SelectMany(line => line.Words).SkipLast(1).Select(FormOf)];

        // The shortest spelling of a double varies by a few digits, and that of 0 or 1 has next to none.
        int fewestDigits = others.Select(form => form.Digits).Where(count => count > 2).DefaultIfEmpty().Min();
        bool mayBeShort = digits <= 2 && others.Any(form => form.Digits <= 2);
        bool lostDigits = endsInWord && digits < fewestDigits - 3 && !mayBeShort;
        bool lostExponent = others.All(form => form.Digits == fewestDigits && form.ExponentDigits > exponentDigits);
        if (fewestDigits >= FewestDigitsInFormat && (lostDigits || lostExponent))
        {
            throw Fault(_lines[^1], $"the file is cut off inside its last number, '{Quote(last)}'");
        }
    }

    private InvalidDataException TooShort(int needed) => new(
        $"{_path} is too short: it ends at line {_lines[^1].Number} after {Count} numbers, "
            + $"and the function needs at least {needed}.");
}
