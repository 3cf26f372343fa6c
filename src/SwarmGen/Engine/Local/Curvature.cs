namespace SwarmGen.Engine.Local;

/// <summary>What a descent has learnt about the inverse Hessian, and the step that follows from it.</summary>
internal abstract class Curvature
{
    /// <summary>Forgets it all: the inverse Hessian becomes the squares of the units, times a factor.</summary>
    public abstract void Reset(ReadOnlySpan<double> units, double factor);

    /// <summary>Finds the best step within the box that keeps each linearised constraint within its limits.</summary>
    /// <param name="here">The slopes.</param>
    /// <param name="limits">For each constraint, the least and the most by which it may change.</param>
    /// <param name="step">Receives the step of each free variable.</param>
    /// <param name="multipliers">Receives each constraint's Lagrange multiplier.</param>
    /// <returns>False if no step meets the limits.</returns>
    public abstract bool Plan(
        Linearization here, ReadOnlySpan<double> limits, Span<double> step, Span<double> multipliers);

    /// <summary>
    /// Learns how the Lagrangian's gradient changed over a multiple of the last step that was planned.
    /// </summary>
    public abstract void Learn(ReadOnlySpan<double> step, double multiple, ReadOnlySpan<double> change);
}
