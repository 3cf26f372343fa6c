namespace SwarmGen.Studies;

/// <summary>A quantity that an algorithm reports of itself during a run.</summary>
/// <param name="Name">Its name in the report.</param>
/// <param name="Read">Reads it from the swarm, between two generations.</param>
public sealed record Gauge(string Name, Func<SwarmOptimizer, double> Read);
