using System.Diagnostics.Metrics;

namespace SwarmGen.Cluster.Drivers;

/// <summary>What a driver publishes about one objective.</summary>
internal sealed class Meters(string name)
{
    private static readonly Meter Meter = new("SwarmGen.Orleans");

    private static readonly Counter<long> Evaluations = Meter.CreateCounter<long>(
        "swarmgen.evaluations", "{point}", "Values that have arrived from workers.");

    private static readonly Counter<long> Retries = Meter.CreateCounter<long>(
        "swarmgen.retries", "{point}", "Points sent again because their worker died or hung.");

    private static readonly Gauge<double> BestValue = Meter.CreateGauge<double>(
        "swarmgen.best_value", unit: null, "The value of the run's best point so far.");

    private readonly KeyValuePair<string, object?> _objective = new("swarmgen.objective", name);

    public void CountEvaluations(int points) => Evaluations.Add(points, _objective);

    public void CountRetries(int points) => Retries.Add(points, _objective);

    public void RecordBest(double value) => BestValue.Record(value, _objective);
}
