using System.Text.RegularExpressions;
using static System.Globalization.CultureInfo;

namespace SwarmGen.Studies;

/// <summary>A record as one line of CSV.</summary>
internal static partial class RunCsv
{
    public const string Header =
        "algorithm,function,dimension,budget,seed,settings,error,evaluations,evaluations_to_goal,seconds,traces";

    public static string Format(RunRecord record)
    {
        RunKey key = record.Key;
        string traces = string.Join(';', record.Traces.Select(
            trace => string.Join(' ', trace.Select(value => value.ToString("G4", InvariantCulture)))));
        return string.Create(
            InvariantCulture,
            $"{Quote(key.Algorithm)},{Quote(key.Function)},{key.Dimension},{key.Budget},{key.Seed},{record.Settings},"
            + $"{record.Error:R},{record.Evaluations},{record.EvaluationsToGoal},{record.Seconds:G4},{traces}");
    }

    /// <exception cref="FormatException">The line is not a record.</exception>
    public static RunRecord Parse(string line)
    {
        Match names = Names().Match(line);
        if (!names.Success || line[names.Length..].Split(',') is not
            [var dimension, var budget, var seed, var settings, var error, var count, var goal, var time, var rest])
        {
            throw new FormatException("It does not have the header's columns.");
        }

        double[][] traces = [.. rest.Split(';').Select(trace => Array.ConvertAll(trace.Split(' '), Parse<double>))];
        if (traces.Length < RunRecord.FirstGaugeTrace || traces.Any(trace => trace.Length != RunRecord.TraceSteps + 1))
        {
            throw new FormatException("Its traces are incomplete.");
        }

        var key = new RunKey(
            Unquote(names.Groups[1]), Unquote(names.Groups[2]), Parse<int>(dimension), budget, Parse<ulong>(seed));
        return new(key, settings, Parse<double>(error), Parse<long>(count), Parse<double>(time))
        {
            EvaluationsToGoal = goal is "" ? null : Parse<long>(goal),
            Traces = traces,
        };
    }

    private static T Parse<T>(string text)
        where T : IParsable<T> => T.TryParse(text, InvariantCulture, out T? value)
        ? value
        : throw new FormatException($"'{text}' is not a valid number.");

    // A leading apostrophe keeps a spreadsheet from reading a name as a formula.
    private static string Quote(string name) =>
        $"\"{(name.TrimStart() is ['=' or '+' or '-' or '@' or '\'', ..] ? "'" : "")}{name.Replace("\"", "\"\"")}\"";

    private static string Unquote(Group field) =>
        (field.Value is ['\'', .. string rest] ? rest : field.Value).Replace("\"\"", "\"");

    [GeneratedRegex("""^"((?:[^"]|"")*)","((?:[^"]|"")*)",""")]
    private static partial Regex Names();
}
