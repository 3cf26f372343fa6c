using System.Globalization;
using SwarmGen.Studies.Running;
using static System.Globalization.CultureInfo;

namespace SwarmGen.Studies.Storage;

/// <summary>
/// The cell that holds a run's lists, with semicolons between them: each trace, and then under labels what the targets
/// cost. Spreadsheets take it for text and leave it alone.
/// </summary>
internal static class TraceText
{
    private const string Evaluations = "evaluations=";
    private const string Seconds = "seconds=";

    public static string Format(RunRecord record)
    {
        string[][] traces = [.. record.Traces.Select(trace => Array.ConvertAll(trace, Short))];

        // A second copy of the error, from which a spreadsheet's rounding of the first can be undone.
        traces[RunRecord.ErrorTrace][^1] = record.Error.ToString(InvariantCulture);
        string[] costs =
        [
            Evaluations + string.Join(' ', record.Reached.Select(cost => cost.Evaluations)),
            Seconds + string.Join(' ', record.Reached.Select(cost => Short(cost.Seconds))),
        ];
        IEnumerable<string> lists = traces.Select(trace => string.Join(' ', trace));
        return string.Join(';', record.Reached is [] ? lists : lists.Concat(costs));
    }

    /// <exception cref="FormatException">The lists are not numbers, or not whole.</exception>
    public static (double[][] Traces, Cost[] Reached) Parse(string cell)
    {
        string[] lists = cell.Split(';', StringSplitOptions.TrimEntries);
        (double[] evaluations, double[] seconds) = ([], []);
        if (lists is [.. var rest, var first, var second]
            && first.StartsWith(Evaluations, StringComparison.Ordinal)
            && second.StartsWith(Seconds, StringComparison.Ordinal))
        {
            lists = rest;
            evaluations = Numbers(first[Evaluations.Length..]);
            seconds = Numbers(second[Seconds.Length..]);
        }

        double[][] traces = Array.ConvertAll(lists, Numbers);
        return traces.Length >= RunRecord.FirstGaugeTrace
            && traces.All(trace => trace.Length == RunRecord.TraceSteps + 1)
            && evaluations.Length == seconds.Length
            ? (traces, [.. evaluations.Zip(seconds, (count, time) => new Cost((long)count, time))])
            : throw new FormatException("They are incomplete.");
    }

    public static bool IsWhole(string cell)
    {
        try
        {
            Parse(cell);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static string Short(double value) => value.ToString("G4", InvariantCulture);

    private static double[] Numbers(string list) => Array.ConvertAll(
        list.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries),
        word => double.TryParse(word, NumberStyles.Float, InvariantCulture, out double number)
            ? number
            : throw new FormatException($"'{word}' is not a valid number."));
}
