using System.Globalization;
using System.Text.RegularExpressions;
using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Storage;

/// <summary>A record as the cells of a row.</summary>
internal static partial class RunCells
{
    public static Dictionary<Column, string> Format(RunRecord record, NumberStyle numbers) => new()
    {
        [Column.Algorithm] = AsText(record.Key.Algorithm),
        [Column.Function] = AsText(record.Key.Function),
        [Column.Dimension] = $"{record.Key.Dimension}",
        [Column.Budget] = record.Key.Budget,
        [Column.Seed] = $"{record.Key.Seed}",
        [Column.Settings] = record.Settings,
        [Column.Error] = numbers.Format(record.Error, "R"),
        [Column.Evaluations] = $"{record.Evaluations}",
        [Column.EvaluationsToGoal] = $"{record.EvaluationsToGoal}",
        [Column.Seconds] = numbers.Format(record.Seconds, "G4"),
        [Column.Traces] = TraceText.Format(record),
    };

    /// <summary>Whether a row is someone's own, such as totals or units.</summary>
    public static bool HoldsNoRun(Dictionary<Column, string> cells) =>
        cells[Column.Budget] is "" && cells[Column.Settings] is "" && cells[Column.Traces] is "";

    /// <exception cref="FormatException">A cell does not suit its column.</exception>
    public static RunRecord Parse(Dictionary<Column, string> cells, NumberStyle numbers)
    {
        var key = new RunKey(
            Read(Column.Algorithm, Name),
            Read(Column.Function, Name),
            int.CreateSaturating(Read(Column.Dimension, numbers.Whole)),
            Read(Column.Budget, cell => Matching(BudgetForm(), cell, "a budget such as '2000 evaluations'")),
            (ulong)Read(Column.Seed, numbers.Whole));
        (double[][] traces, Cost[] reached) = Read(Column.Traces, TraceText.Parse);
        return new(
            key,
            Read(Column.Settings, cell => Matching(SettingsForm(), cell, "a fingerprint of settings")),
            Read(Column.Error, numbers.Real),
            Read(Column.Evaluations, numbers.Whole),
            Read(Column.Seconds, numbers.Real))
        {
            // R writes NA for an empty cell, and MATLAB NaN.
            EvaluationsToGoal = cells[Column.EvaluationsToGoal] is "" or "NA" or "NaN"
                ? null
                : Read(Column.EvaluationsToGoal, numbers.Whole),
            Traces = traces,
            Reached = reached,
        };

        T Read<T>(Column column, Func<string, T> parse)
        {
            try
            {
                return cells[column] is "" ? throw new FormatException("The cell is empty.") : parse(cells[column]);
            }
            catch (FormatException fault)
            {
                throw new FormatException($"In the column '{CsvLayout.NameOf(column)}': {fault.Message}");
            }
        }
    }

    // A leading apostrophe keeps a spreadsheet from reading a name as a formula, a number, a date or a truth value.
    private static string AsText(string name) =>
        name is ['=' or '+' or '-' or '@' or '\'', ..]
        || !name.Any(char.IsLetter)
        || double.TryParse(name, CultureInfo.InvariantCulture, out _)
        || DateTime.TryParse(name, CultureInfo.InvariantCulture, out _)
        || bool.TryParse(name, out _)
            ? $"'{name}"
            : name;

    private static string Name(string cell) => RunKey.Tidy(cell is ['\'', .. string rest] ? rest : cell);

    private static string Matching(Regex form, string cell, string kind) =>
        RunKey.Tidy(cell).ToLowerInvariant() is string tidy && form.IsMatch(tidy)
            ? tidy
            : throw new FormatException($"'{cell}' is not {kind}.");

    [GeneratedRegex("^[0-9]+ (evaluations|generations)$")]
    private static partial Regex BudgetForm();

    [GeneratedRegex("^a[0-9a-f]+p[0-9a-f]+$")]
    private static partial Regex SettingsForm();
}
