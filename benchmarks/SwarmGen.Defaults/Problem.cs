namespace SwarmGen.Defaults;

/// <summary>A problem, and the value at or below which a feasible point solves it.</summary>
internal sealed record Problem(string Name, IObjective Objective, SearchSpace Space, double Minimum, double Target)
{
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];
}
