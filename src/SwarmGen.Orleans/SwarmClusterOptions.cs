namespace SwarmGen;

/// <summary>How long a driver bears with failures before it ends the run.</summary>
public sealed record SwarmClusterOptions
{
    /// <summary>The workers that one point may kill or hang; 3 by default.</summary>
    public int Tries { get; init; } = 3;

    /// <summary>
    /// How long one evaluation may take before it counts as hung; a day by default. Nothing can stop it, so it keeps
    /// its worker's thread until it returns.
    /// </summary>
    public TimeSpan EvaluationTimeout { get; init; } = TimeSpan.FromDays(1);

    /// <summary>
    /// How long to wait when no worker is left, or for a silent one that Orleans has not declared dead; a minute by
    /// default. Waiting for a worker that is merely busy has no limit.
    /// </summary>
    public TimeSpan WorkerTimeout { get; init; } = TimeSpan.FromMinutes(1);
}
