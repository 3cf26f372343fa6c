namespace SwarmGen.Studies;

/// <summary>A swarm with its parameters set, under the name that results carry.</summary>
internal sealed record Algorithm(string Name, Func<SearchSpace, SwarmOptions, SwarmOptimizer> Create)
{
    /// <summary>What to record during a run besides the error and the diversity.</summary>
    public IReadOnlyList<Gauge> Gauges { get; init; } = [];

    public Algorithm Sized(string name, int subSwarms, int particles) =>
        new(name, (space, options) => Create(space, options with { SubSwarms = subSwarms, Particles = particles }));
}

/// <summary>A quantity read from a swarm between two generations.</summary>
internal sealed record Gauge(string Name, Func<SwarmOptimizer, double> Read);
