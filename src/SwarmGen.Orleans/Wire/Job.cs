namespace SwarmGen.Cluster.Wire;

/// <summary>Points for one thread of a worker to score.</summary>
/// <param name="Id">Tells a repeated call from another job.</param>
/// <param name="Objective">The objective's name.</param>
/// <param name="Dimension">The length of a row.</param>
/// <param name="Positions">The rows.</param>
/// <param name="WantsValues">Whether to call the objective.</param>
/// <param name="WantsConstraints">Whether to call its constraints.</param>
/// <param name="Timeout">How long one evaluation may take.</param>
[GenerateSerializer, Immutable, Alias("SwarmGen.Job")]
internal sealed record Job(
    Guid Id,
    string Objective,
    int Dimension,
    double[] Positions,
    bool WantsValues,
    bool WantsConstraints,
    TimeSpan Timeout)
{
    public int Rows => Positions.Length / Dimension;
}
