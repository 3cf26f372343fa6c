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
}
