namespace SwarmGen.Studies.Storage;

/// <summary>The columns of a file of runs, in the order of a new file.</summary>
internal enum Column
{
    Algorithm,
    Function,
    Dimension,
    Budget,
    Seed,
    Settings,
    Error,
    Evaluations,
    EvaluationsToGoal,
    Seconds,
    Traces,
}
