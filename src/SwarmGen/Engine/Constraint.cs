using SwarmGen.Engine.Evaluation;

namespace SwarmGen;

/// <summary>A condition on a point, given as a delegate in <see cref="SwarmOptions.Constraints"/>.</summary>
/// <remarks>Any feasible point beats any infeasible one. A function that gives NaN counts as violated.</remarks>
public sealed class Constraint
{
    private Constraint(Func<ReadOnlySpan<double>, double> function, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(function);
        Function = function;
        Tolerance = tolerance;
    }

    internal Func<ReadOnlySpan<double>, double> Function { get; }

    /// <summary>NaN for an inequality.</summary>
    internal double Tolerance { get; }

    /// <summary>A constraint that holds where the function is zero or less.</summary>
    /// <param name="function">The function.</param>
    /// <returns>The constraint.</returns>
    public static Constraint Inequality(Func<ReadOnlySpan<double>, double> function) =>
        new(function, double.NaN);

    /// <summary>A constraint that holds where the function is within a tolerance of zero.</summary>
    /// <param name="function">The function.</param>
    /// <param name="tolerance">How far from zero it may be.</param>
    /// <returns>The constraint.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative or not finite.</exception>
    public static Constraint Equality(Func<ReadOnlySpan<double>, double> function, double tolerance = 1e-6)
    {
        CompilerServices.ParameterChecks.NotNegative(tolerance, nameof(tolerance));
        return new(function, tolerance);
    }

    internal double Violation(ReadOnlySpan<double> x) => ConstraintSet.ViolationOf(Function(x), Tolerance);
}
