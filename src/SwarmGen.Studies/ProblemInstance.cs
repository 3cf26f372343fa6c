using SwarmGen.Studies.Running;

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

    /// <summary>
    /// Several objectives, for algorithms that are a <see cref="ParetoOptimizer"/>. A run's error is the share of
    /// <paramref name="hypervolume"/> that its front lacks, or infinity while the front is empty.
    /// </summary>
    /// <param name="objectives">The function, which writes every objective.</param>
    /// <param name="reference">The worst value of interest in each of 2 to 8 objectives.</param>
    /// <param name="hypervolume">What the true front, or the best one known, dominates up to the reference.</param>
    /// <returns>The instance.</returns>
    /// <exception cref="ArgumentException">The reference or the hypervolume is out of range.</exception>
    public static ProblemInstance OfFront(
        IMultiObjective objectives, ReadOnlySpan<double> reference, double hypervolume)
    {
        ArgumentNullException.ThrowIfNull(objectives);
        double[] corner = reference.ToArray();
        if (corner.Length is < 2 or > 8 || !corner.All(double.IsFinite))
        {
            throw new ArgumentException(
                $"reference must be 2 to 8 finite values, and is [{string.Join(", ", corner)}].", nameof(reference));
        }

        return hypervolume is > 0 and < double.PositiveInfinity
            ? new(new FrontGoal(objectives, corner, hypervolume), Minimum: 0)
            : throw new ArgumentOutOfRangeException(
                nameof(hypervolume), hypervolume, "hypervolume must be positive and finite.");
    }
}
