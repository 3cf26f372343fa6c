namespace SwarmGen;

/// <summary>A run at the end of one generation.</summary>
public readonly record struct SwarmStatus
{
    /// <summary>0 for the starting positions, then the number of the move.</summary>
    public long Generation { get; internal init; }

    /// <inheritdoc cref="RunResult.Evaluations"/>
    public long Evaluations { get; internal init; }

    /// <inheritdoc cref="RunResult.Value"/>
    public double BestValue { get; internal init; }

    /// <inheritdoc cref="RunResult.Violation"/>
    public double BestViolation { get; internal init; }

    /// <summary>The stage that held, counted from 0.</summary>
    public int Stage { get; internal init; }

    /// <summary>The particles' mean distance from their centre.</summary>
    public double Diversity { get; internal init; }

    /// <summary>
    /// The best point so far. From <see cref="Swarm"/> it is a copy to keep. From a swarm of your own, which allocates
    /// nothing, it is valid until the swarm next moves, and is empty in the history.
    /// </summary>
    public ReadOnlyMemory<double> BestPosition { get; internal init; }

    private (long, long, double, double, int, double) Figures =>
        (Generation, Evaluations, BestValue, BestViolation, Stage, Diversity);

    /// <summary>Compares all but the point, which may not be the status's own.</summary>
    /// <param name="other">The other status.</param>
    /// <returns>Whether the figures are the same.</returns>
    public bool Equals(SwarmStatus other) => Figures.Equals(other.Figures);

    /// <inheritdoc/>
    public override int GetHashCode() => Figures.GetHashCode();
}
