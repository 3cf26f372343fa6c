using MathNet.Numerics.Statistics;

namespace SwarmGen.Studies;

/// <summary>The runs of one algorithm on one problem, in the order of their seeds.</summary>
internal sealed record Sample(Algorithm Algorithm, Problem Problem, RunRecord[] Runs)
{
    public double[] Errors { get; } = [.. Runs.Select(run => run.Error)];

    /// <summary>Summed in order of size, so that equal sets of errors tie exactly.</summary>
    public double Mean => Errors.Order().Average();

    public double Median => Quantile(Errors, 0.5);

    /// <summary>A row for each problem, with a sample for each algorithm.</summary>
    public static Sample[][] Grid(Experiment experiment, IReadOnlyDictionary<RunKey, RunRecord> records)
    {
        return [.. experiment.Problems.Select(problem => experiment.Algorithms.Select(a => Of(a, problem)).ToArray())];

        Sample Of(Algorithm algorithm, Problem problem) => new(
            algorithm,
            problem,
            [.. Enumerable.Range(1, experiment.Runs).Select(seed => records[RunKey.Of(algorithm, problem, seed)])]);
    }

    /// <summary>Interpolates linearly, as NumPy and R do.</summary>
    public static double Quantile(IEnumerable<double> values, double share) =>
        values.QuantileCustom(share, QuantileDefinition.R7);

    /// <summary>A quantile over the runs, at each step of a trace.</summary>
    public double[] Trace(int trace, double share) =>
    [
        .. Enumerable.Range(0, RunRecord.TraceSteps + 1)
            .Select(step => Quantile(Runs.Select(run => run.Traces[trace][step]), share)),
    ];
}
