namespace SwarmGen.Studies;

/// <summary>What names a run within its study.</summary>
internal sealed record RunKey(string Algorithm, string Function, int Dimension, string Budget, ulong Seed)
{
    public static RunKey Of(Algorithm algorithm, Problem problem, int seed) =>
        new(algorithm.Name, problem.Name, problem.Space.Dimension, problem.Budget.ToString(), (ulong)seed);

    public override string ToString() => $"{Algorithm} on {Function} ({Dimension} dimensions, {Budget}, seed {Seed})";
}

/// <summary>A finished run.</summary>
internal sealed record RunRecord(RunKey Key, string Settings, double Error, long Evaluations, double Seconds)
{
    /// <summary>A trace is read at the start and after each of this many equal parts of the budget.</summary>
    public const int TraceSteps = 25;

    public const int ErrorTrace = 0;
    public const int DiversityTrace = 1;
    public const int FirstGaugeTrace = 2;

    public long? EvaluationsToGoal { get; init; }

    public required IReadOnlyList<double[]> Traces { get; init; }
}
