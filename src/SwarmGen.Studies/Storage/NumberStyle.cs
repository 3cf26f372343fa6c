using System.Globalization;
using System.Text.RegularExpressions;
using static System.Globalization.CultureInfo;

namespace SwarmGen.Studies.Storage;

/// <summary>Reads numbers as spreadsheets of any country write them, and refuses to guess at one like 1,234.</summary>
/// <param name="DecimalMark">The file's mark, or null if its cells do not tell.</param>
internal sealed partial record NumberStyle(char? DecimalMark)
{
    public static NumberStyle Standard { get; } = new('.');

    /// <summary>Learns the mark from the cells that can be read in only one way.</summary>
    public static NumberStyle Of(IEnumerable<string> cells, string delimiter)
    {
        char[] marks =
        [
            .. cells.Select(cell => (Point: Read(cell, '.'), Comma: Read(cell, ',')))
                .Where(readings => readings.Point.HasValue != readings.Comma.HasValue)
                .Select(readings => readings.Point.HasValue ? '.' : ',')
                .Distinct(),
        ];
        return marks is [char only] ? new(only) : marks is [] && delimiter == "," ? Standard : new(DecimalMark: null);
    }

    public double Real(string cell) => Choose(cell, "number", _ => true);

    public long Whole(string cell) =>
        (long)Choose(cell, "whole number", value => double.IsInteger(value) && value is >= 0 and < 1e18);

    public string Format(double value, string format) =>
        value.ToString(format, InvariantCulture).Replace('.', DecimalMark ?? '.');

    private double Choose(string cell, string kind, Func<double, bool> fits)
    {
        return (Fitting('.'), Fitting(',')) switch
        {
            (null, null) => throw new FormatException($"'{cell}' is not a valid {kind}."),
            (double point, double comma) when point != comma => DecimalMark switch
            {
                '.' => point,
                ',' => comma,
                _ => throw new FormatException(
                    $"'{cell}' is ambiguous: it may be {point} or {comma}. Save the file with one decimal mark and "
                    + "no thousands separators."),
            },
            var (point, comma) => point ?? comma!.Value,
        };

        double? Fitting(char mark) => Read(cell, mark) is double value && fits(value) ? value : null;
    }

    private static double? Read(string cell, char mark)
    {
        if (cell.Equals("inf", StringComparison.OrdinalIgnoreCase) || cell is "Infinity" or "∞")
        {
            return double.PositiveInfinity;
        }

        string plain = Thousands().Replace(
            cell, whole => whole.Value.Contains(mark) ? whole.Value : string.Concat(whole.Value.Where(char.IsDigit)));
        return !plain.Contains(mark == '.' ? ',' : '.')
            && double.TryParse(plain.Replace(',', '.'), NumberStyles.Float, InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,'’\s])[0-9]{3}(\1[0-9]{3})*(?![0-9eE])")]
    private static partial Regex Thousands();
}
