using System.ComponentModel;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>A function to minimise.</summary>
/// <remarks>
/// Implement <see cref="Evaluate"/> by hand to be called one point at a time, or mark the type
/// <see cref="ObjectiveAttribute">[Objective]</see> to have it evaluated in SIMD lanes.
/// </remarks>
public interface IObjective
{
    /// <summary>Scores one point. Lower is better, and NaN ranks worst.</summary>
    /// <param name="x">The point, valid only during the call.</param>
    /// <returns>The value at <paramref name="x"/>.</returns>
    double Evaluate(ReadOnlySpan<double> x);

    // The members below stand here, not on their marker interfaces, because a cast would box a struct objective.

    /// <summary>
    /// Scores tiles of points. Generated for an <see cref="ILiftedObjective"/>; not for use by programs.
    /// </summary>
    /// <param name="batch">The points, and where their values go.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    void EvaluateTiles(in TileBatch batch) =>
        throw new NotSupportedException("Only an objective generated from [Objective] evaluates tiles.");

    /// <summary>
    /// Whether this, and each objective that it calls, is proved to keep no state. Generated for an
    /// <see cref="ILiftedObjective"/>; not for use by programs.
    /// </summary>
    /// <param name="depth">How many objectives are around this one.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    bool IsStateless(int depth) => false;

    /// <summary>
    /// Sums how far tiles of points break the constraints. Only libraries compiled for contract 1 have it, in place of
    /// <see cref="EvaluateConstraints"/>; not for use by programs.
    /// </summary>
    /// <param name="batch">The points, and where their violations go.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    void MeasureViolations(in TileBatch batch) =>
        throw new NotSupportedException("Only an objective with [Constraint] methods measures violations.");

    /// <summary>
    /// Each constraint's tolerance, or NaN for an inequality. It is empty unless <see cref="EvaluateConstraints"/> was
    /// generated; not for use by programs.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    ReadOnlySpan<double> ConstraintTolerances => [];

    /// <summary>
    /// Gives each constraint's own value for tiles of points, as one output each. Generated for an
    /// <see cref="IConstrainedObjective"/>; not for use by programs.
    /// </summary>
    /// <param name="batch">The points, and where their rows of values go.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    void EvaluateConstraints(in TileBatch batch) =>
        throw new NotSupportedException("Only an objective with [Constraint] methods evaluates constraints.");
}
