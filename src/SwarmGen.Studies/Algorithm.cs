namespace SwarmGen.Studies;

/// <summary>A swarm with its parameters set, under the name that results carry.</summary>
/// <param name="Name">Its name in the files and the report.</param>
/// <param name="Create">
/// Makes the swarm for one run, on any thread. The options hold the run's seed and budget, so pass them on.
/// </param>
public sealed record Algorithm(string Name, Func<SearchSpace, SwarmOptions, SwarmOptimizer> Create)
{
    /// <summary>What to record during a run besides the error and the diversity.</summary>
    public IReadOnlyList<Gauge> Gauges { get; init; } = [];
}
