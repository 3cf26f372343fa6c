using System.ComponentModel;
using SwarmGen.CompilerServices;

namespace SwarmGen;

/// <summary>Several functions of one point, all to be minimised.</summary>
/// <remarks>
/// Implement <see cref="Evaluate"/> by hand to be called one point at a time, or mark the type
/// <see cref="ObjectiveAttribute">[Objective]</see> to have it evaluated in SIMD lanes.
/// </remarks>
public interface IMultiObjective
{
    /// <summary>Scores one point. A point with a value that is NaN or infinite ranks worst.</summary>
    /// <param name="x">The point, valid only during the call.</param>
    /// <param name="f">Receives every objective's value. They do not start at zero.</param>
    void Evaluate(ReadOnlySpan<double> x, Span<double> f);

    /// <summary>
    /// Scores tiles of points. Generated for an <see cref="ILiftedMultiObjective"/>; not for use by programs.
    /// </summary>
    /// <param name="batch">The points, and where their rows of values go.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    void EvaluateTiles(in TileBatch batch) =>
        throw new NotSupportedException("Only an objective generated from [Objective] evaluates tiles.");

    /// <inheritdoc cref="IObjective.ConstraintTolerances"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    ReadOnlySpan<double> ConstraintTolerances => [];

    /// <summary>
    /// Gives each constraint's own value for tiles of points, as one output each. Generated for an
    /// <see cref="IConstrainedMultiObjective"/>; not for use by programs.
    /// </summary>
    /// <param name="batch">The points, and where their rows of values go.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    void EvaluateConstraints(in TileBatch batch) =>
        throw new NotSupportedException("Only an objective with [Constraint] methods evaluates constraints.");
}
