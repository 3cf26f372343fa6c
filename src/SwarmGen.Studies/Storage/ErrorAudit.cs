using System.Globalization;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Storage;

/// <summary>
/// Sets each row's error beside the end of its error trace, to find the digits that a spreadsheet dropped. The trace
/// has them all, except in files of version 0.1.0, where it has four.
/// </summary>
internal sealed class ErrorAudit
{
    private const int ShortTraceDigits = 4;
    private const double ShortTraceError = 6e-4;
    private const int SpreadsheetDigits = 15;

    // Nine doubles in ten need 16 digits or 17, so a few shorter ones and no longer one are hardly chance.
    private const int FewestToJudge = 3;

    private readonly List<int> _uncheckedDigits = [];

    /// <summary>The record with its true error.</summary>
    /// <exception cref="FormatException">The error is too damaged to use, and the trace cannot restore it.</exception>
    public RunRecord Check(RunRecord record, Action<string> warn)
    {
        double error = record.Error;
        double traced = record.Traces[RunRecord.ErrorTrace][^1];
        int digits = Digits(error).Length;
        bool traceIsExact = Digits(traced).Length > ShortTraceDigits;
        if (!traceIsExact && !double.IsInteger(error) && digits >= ShortTraceDigits)
        {
            _uncheckedDigits.Add(digits);
        }

        if (error == traced || (!traceIsExact && digits > ShortTraceDigits && IsNear(error, traced, ShortTraceError)))
        {
            return record;
        }

        string? damage = IsRounding(error, traced) || IsNear(error, traced, 1e-14) ? "lost digits"
            : error > 100 * traced && IsNear(Significand(error), Significand(traced), ShortTraceError)
                ? "lost its decimal point"
            : null;
        if (damage is null)
        {
            warn("The error is not the last value of its trace. It is used as it stands.");
            return record;
        }

        if (!traceIsExact)
        {
            throw new FormatException(
                $"The error {error} has {damage}, as when a spreadsheet saves it: its trace ends on {traced}. "
                + "Use a copy from before it was saved, or another --out folder.");
        }

        warn($"The error has {damage}, as when a spreadsheet saves it. The exact one is taken from its trace.");
        return record with { Error = traced };
    }

    /// <summary>What only the file as a whole shows.</summary>
    public string? Verdict() =>
        _uncheckedDigits.Count >= FewestToJudge && _uncheckedDigits.Max() is <= SpreadsheetDigits and int digits
            ? $"The errors have lost digits, as when a spreadsheet saves them: none has more than {digits}. "
                + "Runs that differed only beyond those count as ties."
            : null;

    private static bool IsRounding(double rounded, double exact)
    {
        int digits = Digits(rounded).Length;
        double lastPlace = rounded == 0 ? 1 : Decade(rounded) * Math.Pow(10, 1 - digits);
        return digits < Digits(exact).Length && Math.Abs(rounded - exact) < 0.501 * lastPlace;
    }

    private static bool IsNear(double first, double second, double share) =>
        Math.Abs(first - second) < share * Math.Abs(second);

    private static double Significand(double value) => value / Decade(value);

    private static double Decade(double value) => Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))));

    private static string Digits(double value) =>
        string.Concat(value.ToString(CultureInfo.InvariantCulture).Split('E')[0].Where(char.IsDigit)).Trim('0');
}
