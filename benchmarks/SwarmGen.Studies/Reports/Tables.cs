using MathNet.Numerics.Statistics;
using static SwarmGen.Studies.TextTable;

namespace SwarmGen.Studies;

/// <summary>The tables of one experiment.</summary>
internal sealed class Tables(Experiment experiment, Sample[][] grid)
{
    // Keeps a solved problem from sending a geometric mean to 0.
    private const double LeastError = 1e-8;

    public TextTable Summary() => Summary($"{experiment.Name}, all functions", grid);

    public IEnumerable<TextTable> GroupSummaries() => grid
        .GroupBy(row => row[0].Problem.Group)
        .Where(group => group.Count() < grid.Length)
        .Select(group => Summary($"{experiment.Name}, {group.Key}", [.. group]));

    public TextTable Details() => new(
        $"Errors in {experiment.Runs} runs. The test compares {experiment.Algorithms[0].Name} with each other one.",
        grid.SelectMany(row => row.Select(sample => Detail(sample, first: row[0]))));

    private TextTable Summary(string title, Sample[][] rows)
    {
        var friedman = Friedman.Of(rows.Select(row => row.Select(sample => sample.Mean).ToArray()));
        return new(
            $"{title} ({rows.Length}). Friedman p = {Number(friedman.P)}. + = − counts where "
            + $"{experiment.Algorithms[0].Name} is better, alike or worse ({experiment.Test.Name}, {Outcome.Level}).",
            experiment.Algorithms.Select((algorithm, i) => new Dictionary<string, string>
            {
                ["Algorithm"] = algorithm.Name,
                ["Mean rank"] = $"{friedman.MeanRanks[i]:F2}",
                ["Best means"] = $"{rows.Count(row => row.All(other => row[i].Mean <= other.Mean))}",
                ["+ = −"] = i == 0 ? "" : CountSigns([.. rows.Select(row => Compare(row[0], row[i]).Sign)]),
                ["Typical error"] = Number(rows.Select(row => Math.Max(row[i].Median, LeastError)).GeometricMean()),
                ["ms a run"] = Number(rows.Average(row => Milliseconds(row[i]))),
            }));
    }

    private Dictionary<string, string> Detail(Sample sample, Sample first)
    {
        (Algorithm algorithm, Problem problem, RunRecord[] runs) = sample;
        bool published = experiment.Published.TryGetValue((algorithm.Name, problem.Name), out double figure);
        Outcome? outcome = sample == first ? null : Compare(first, sample);
        IEnumerable<string> gauges = algorithm.Gauges.Select(
            (gauge, i) => $"{gauge.Name} {Number(sample.Trace(RunRecord.FirstGaugeTrace + i, 0.5)[^1])}");
        return new()
        {
            ["Function"] = sample == first ? $"{problem.Name}, {problem.Space.Dimension}-D, {problem.Budget}" : "",
            ["Algorithm"] = algorithm.Name,
            [$"Published {experiment.PublishedStatistic}"] = published ? Number(figure) : "",
            ["Mean"] = Number(sample.Mean),
            ["SD"] = Number(sample.Errors.StandardDeviation()),
            ["Median"] = Number(sample.Median),
            ["Best"] = Number(sample.Errors.Min()),
            ["Worst"] = Number(sample.Errors.Max()),
            ["Test"] = outcome is Outcome test ? $"{test.Sign} (p {Number(test.P)})" : "",
            ["Successes"] = problem.Goal is null ? "" : $"{runs.Count(run => run.EvaluationsToGoal is not null)}",
            ["Evaluations to succeed"] = Number(runs.Average(run => run.EvaluationsToGoal)),
            ["Gauges at the end"] = string.Join(", ", gauges),
            ["ms"] = Number(Milliseconds(sample)),
        };
    }

    private Outcome Compare(Sample first, Sample second) => experiment.Test.Compare(first.Errors, second.Errors);

    private static string CountSigns(char[] signs) => string.Join(" / ", "+=−".Select(sign => signs.Count(sign)));

    // The median, since the first run also pays for compiling.
    private static double Milliseconds(Sample sample) => 1000 * sample.Runs.Select(run => run.Seconds).Median();
}
