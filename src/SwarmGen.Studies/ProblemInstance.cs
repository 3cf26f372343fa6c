namespace SwarmGen.Studies;

/// <summary>What one run minimises.</summary>
/// <param name="Objective">The function, with any constraints that it declares.</param>
/// <param name="Minimum">
/// Its least value. A run's error is its best value less this, or infinity while no point is feasible.
/// </param>
public sealed record ProblemInstance(IObjective Objective, double Minimum)
{
    /// <summary>Constraints given as delegates. They add to those that the objective declares.</summary>
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];
}
