namespace SwarmGen.Studies.Running;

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

    /// <summary>What each of the problem's targets cost, as far as the run came.</summary>
    public IReadOnlyList<Cost> Reached { get; init; } = [];
}

/// <summary>What a run had spent at some point.</summary>
internal readonly record struct Cost(long Evaluations, double Seconds);
