using MathNet.Numerics.Statistics;
using SwarmGen.Studies.Running;
using SwarmGen.Studies.Statistics;
using static SwarmGen.Studies.Reports.TextTable;

namespace SwarmGen.Studies.Reports;

/// <summary>The tables of one experiment.</summary>
internal sealed class Tables(Experiment experiment, Sample[][] grid)
{
    // Keeps a solved problem from sending a geometric mean to 0.
    private const double LeastError = 1e-8;

    private readonly Comparisons _comparisons = new(experiment.Test, grid);

    public TextTable Summary() => Summary($"{experiment.Name}, all functions", grid);

    public IEnumerable<TextTable> GroupSummaries() =>
        Sample.Groups(grid).Select(group => Summary($"{experiment.Name}, {group.Name}", group.Rows));

    /// <summary>The share of targets by budget, or null if no problem has targets.</summary>
    public TextTable? Targets()
    {
        Sample[][] rows = [.. grid.Where(row => row[0].Problem.Targets.Count > 0)];
        if (rows is [])
        {
            return null;
        }

        Attainment[] reached =
            [.. rows[0].Select((_, i) => Attainment.ByEvaluationsPerVariable(rows.Select(row => row[i])))];
        double longest = reached.Max(each => each.Longest);
        double[] limits = [.. Enumerable.Range(1, 18).Select(i => Math.Pow(10, i)).TakeWhile(limit => limit < longest)];
        return new(
            $"{experiment.Name}: the share of targets reached, by evaluations a variable.",
            experiment.Algorithms.Select((algorithm, i) => new Dictionary<string, string>(
            [
                new("Algorithm", algorithm.Name),
                .. limits.Select(limit => KeyValuePair.Create($"{limit:N0}", $"{reached[i].ShareWithin(limit):F3}")),
                new("Whole budget", $"{reached[i].ShareWithin(longest):F3}"),
            ])));
    }

    public TextTable Details() => new(
        $"Errors in {experiment.Runs} runs. The test compares {experiment.Algorithms[0].Name} with each other one. "
        + "ERT is the expected running time to the goal, in evaluations.",
        grid.SelectMany(row => row.Select((sample, i) => Detail(sample, isFirst: i == 0))));

    private TextTable Summary(string title, Sample[][] rows)
    {
        var friedman = Friedman.Of(rows.Select(row => row.Select(sample => sample.Mean).ToArray()));
        double[] rankTests = Holm.Adjust(friedman.AgainstFirst());
        int goals = rows.Count(row => row[0].Problem.Goal is not null) * experiment.Runs;
        string offset = experiment.TypicalErrorOffset == 0 ? ""
            : $" The typical error adds {experiment.TypicalErrorOffset} to each median.";
        string tests = _comparisons.Count == 0 ? ""
            : $" Friedman p = {Number(friedman.P)}. + = − counts where {experiment.Algorithms[0].Name} is better, "
                + $"alike or worse ({experiment.Test.Name()}, {Outcome.Level}), before and after Holm's correction "
                + $"for the experiment's {_comparisons.Count} tests.";
        return new(
            $"{title} ({rows.Length}).{offset}{tests}",
            experiment.Algorithms.Select((algorithm, i) => new Dictionary<string, string>
            {
                ["Algorithm"] = algorithm.Name,
                ["Mean rank"] = $"{friedman.MeanRanks[i]:F2}",
                ["Rank p"] = i == 0 ? "" : Number(rankTests[i - 1]),
                ["Best means"] = $"{rows.Count(row => row.All(other => row[i].Mean <= other.Mean))}",
                ["+ = −"] = i == 0 ? "" : CountSigns(rows.Select(row => _comparisons.Alone(row[i]))),
                ["Holm"] = i == 0 ? "" : CountSigns(rows.Select(row => _comparisons.Corrected(row[i]))),
                ["Solved"] = goals == 0 ? "" : $"{rows.Sum(row => row[i].Successes)}/{goals}",
                ["Typical error"] = Number(TypicalError(rows.Select(row => row[i]))),
                ["ms a run"] = Number(rows.Average(row => Milliseconds(row[i]))),
            }));
    }

    private double TypicalError(IEnumerable<Sample> samples) =>
        samples.Select(sample => Math.Max(sample.Median + experiment.TypicalErrorOffset, LeastError)).GeometricMean();

    private Dictionary<string, string> Detail(Sample sample, bool isFirst)
    {
        (Algorithm algorithm, Problem problem) = (sample.Algorithm, sample.Problem);
        bool published = experiment.Published.TryGetValue((algorithm.Name, problem.Name), out double figure);
        IEnumerable<string> gauges = algorithm.Gauges.Select(
            (gauge, i) => $"{gauge.Name} {Number(sample.Trace(RunRecord.FirstGaugeTrace + i, 0.5)[^1])}");
        return new()
        {
            ["Function"] = isFirst ? $"{problem.Name}, {problem.Space.Dimension}-D, {problem.Budget}" : "",
            ["Algorithm"] = algorithm.Name,
            [$"Published {experiment.PublishedStatistic}"] = published ? Number(figure) : "",
            ["Mean"] = Number(sample.Mean),
            ["SD"] = Number(sample.Errors.StandardDeviation()),
            ["Median"] = Number(sample.Median),
            ["Best"] = Number(sample.Errors.Min()),
            ["Worst"] = Number(sample.Errors.Max()),
            ["Test"] = isFirst ? "" : Verdict(_comparisons.Alone(sample)),
            ["Holm"] = isFirst ? "" : Verdict(_comparisons.Corrected(sample)),
            ["Successes"] = problem.Goal is null ? "" : $"{sample.Successes}",
            ["Evaluations to succeed"] = Number(sample.Runs.Average(run => run.EvaluationsToGoal)),
            ["ERT"] = problem.Goal is null ? "" : Number(sample.ExpectedRunningTimeToGoal()),
            ["Gauges at the end"] = string.Join(", ", gauges),
            ["ms"] = Number(Milliseconds(sample)),
        };
    }

    private static string Verdict(Outcome outcome) => $"{outcome.Sign} (p {Number(outcome.P)})";

    private static string CountSigns(IEnumerable<Outcome> outcomes) =>
        string.Join(" / ", "+=−".Select(sign => outcomes.Count(outcome => outcome.Sign == sign)));

    // The median, since the first run also pays for compiling.
    private static double Milliseconds(Sample sample) => 1000 * sample.Runs.Select(run => run.Seconds).Median();
}
