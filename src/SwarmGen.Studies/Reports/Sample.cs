using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Reports;

/// <summary>The runs of one algorithm on one problem, in the order of their seeds.</summary>
internal sealed class Sample(Algorithm algorithm, Problem problem, RunRecord[] runs)
{
    public Algorithm Algorithm { get; } = algorithm;

    public Problem Problem { get; } = problem;

    public RunRecord[] Runs { get; } = runs;

    public double[] Errors { get; } = [.. runs.Select(run => run.Error)];

    /// <summary>Summed in order of size, so that equal sets of errors tie exactly.</summary>
    public double Mean => Errors.Order().Average();

    public double Median => Quantile(Errors, 0.5);

    public int Successes => Runs.Count(run => run.EvaluationsToGoal is not null);

    /// <summary>A row for each problem, with a sample for each algorithm.</summary>
    public static Sample[][] Grid(Experiment experiment, IReadOnlyDictionary<RunKey, RunRecord> records)
    {
        return [.. experiment.Problems.Select(problem => experiment.Algorithms.Select(a => Of(a, problem)).ToArray())];

        Sample Of(Algorithm algorithm, Problem problem) => new(
            algorithm,
            problem,
            [.. Enumerable.Range(1, experiment.Runs).Select(seed => records[RunKey.Of(algorithm, problem, seed)])]);
    }

    /// <summary>The rows of each group, unless one group has them all.</summary>
    public static IEnumerable<(string Name, Sample[][] Rows)> Groups(Sample[][] grid) => grid
        .GroupBy(row => row[0].Problem.Group)
        .Where(group => group.Count() < grid.Length)
        .Select(group => (group.Key, group.ToArray()));

    /// <summary>Interpolates linearly, as NumPy and R do, and allows for the infinite errors of failed runs.</summary>
    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        double place = share * (sorted.Length - 1);
        (double below, double above) = (sorted[(int)place], sorted[(int)Math.Ceiling(place)]);
        return below == above ? below : below + (place - (int)place) * (above - below);
    }

    /// <summary>A quantile over the runs, at each step of a trace.</summary>
    public double[] Trace(int trace, double share) =>
    [
        .. Enumerable.Range(0, RunRecord.TraceSteps + 1)
            .Select(step => Quantile(Runs.Select(run => run.Traces[trace][step]), share)),
    ];

    public double ExpectedRunningTimeToGoal() => ExpectedRunningTime(run => run.EvaluationsToGoal);

    public double ExpectedRunningTimeToTarget(int target) =>
        ExpectedRunningTime(run => target < run.Reached.Count ? run.Reached[target].Evaluations : null);

    /// <summary>The evaluations that a success costs, failed runs included. Infinite if none succeeded.</summary>
    private double ExpectedRunningTime(Func<RunRecord, long?> toSucceed) =>
        Runs.Sum(run => (double)(toSucceed(run) ?? run.Evaluations)) / Runs.Count(run => toSucceed(run) is not null);
}
