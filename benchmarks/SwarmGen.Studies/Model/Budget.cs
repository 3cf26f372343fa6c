namespace SwarmGen.Studies;

/// <summary>The length of a run, in the unit that its paper counts.</summary>
internal readonly record struct Budget(long Count, bool InGenerations)
{
    public static Budget Evaluations(long count) => new(count, InGenerations: false);

    public static Budget Generations(long count) => new(count, InGenerations: true);

    public SwarmOptions Limit(SwarmOptions options) =>
        InGenerations ? options with { MaxGenerations = Count } : options with { MaxEvaluations = Count };

    /// <summary>The part that a swarm has used. A lent value uses it up as an evaluation does.</summary>
    public long SpentBy(SwarmOptimizer swarm) =>
        InGenerations ? swarm.Result.Generations : (swarm.Result.Generations + 1) * swarm.BatchSize;

    public override string ToString() => $"{Count} {(InGenerations ? "generations" : "evaluations")}";
}
