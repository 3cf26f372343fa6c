namespace SwarmGen.Cluster.Wire;

/// <summary>An objective that a worker scores.</summary>
/// <param name="Name">What drivers call it.</param>
/// <param name="Dimension">The number of variables, or null for any.</param>
/// <param name="Tolerances">Each constraint's tolerance, or NaN for an inequality.</param>
/// <param name="Lanes">The points that cost no more than one.</param>
/// <param name="Threads">The jobs that the worker runs at once.</param>
[GenerateSerializer, Immutable, Alias("SwarmGen.Offer")]
internal sealed record Offer(string Name, int? Dimension, double[] Tolerances, int Lanes, int Threads);
