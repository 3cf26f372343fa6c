using SwarmGen.Studies.Running;

namespace SwarmGen.Studies.Reports;

/// <summary>The share of targets that an algorithm reached, by what it had spent. Each problem counts alike.</summary>
internal sealed class Attainment
{
    private readonly double[] _costs;
    private readonly double[] _shares;

    private Attainment(Sample[] samples, Func<Sample, Cost, double> measure)
    {
        (double Cost, double Weight)[] hits =
        [
            .. from sample in samples
               let weight = 1.0 / samples.Length / sample.Runs.Length / sample.Problem.Targets.Count
               from cost in sample.Runs.SelectMany(run => run.Reached)
               orderby measure(sample, cost)
               select (measure(sample, cost), weight),
        ];
        double total = 0;
        _costs = [.. hits.Select(hit => hit.Cost)];
        _shares = [.. hits.Select(hit => total += hit.Weight)];
        Longest = samples.Max(sample => sample.Runs.Max(run => measure(sample, new(run.Evaluations, run.Seconds))));
    }

    /// <summary>The cost of the longest run.</summary>
    public double Longest { get; }

    /// <summary>The least cost of any target, or that of the longest run if none was reached.</summary>
    public double Earliest => _costs.FirstOrDefault(cost => cost > 0, Longest);

    public static Attainment ByEvaluationsPerVariable(IEnumerable<Sample> samples) =>
        new([.. samples], (sample, cost) => (double)cost.Evaluations / sample.Problem.Space.Dimension);

    public static Attainment BySeconds(IEnumerable<Sample> samples) => new([.. samples], (_, cost) => cost.Seconds);

    public double ShareWithin(double limit) =>
        Array.FindLastIndex(_costs, cost => cost <= limit) is >= 0 and int last ? _shares[last] : 0;
}
