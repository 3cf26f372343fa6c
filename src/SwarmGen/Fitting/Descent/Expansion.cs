namespace SwarmGen.Fitting.Descent;

/// <summary>
/// The fit about one point: after a step d the value is about <c>Value + 2 Gradient·d + d·Curvature·d</c>, and the
/// constraints are about <c>Constraints + Normals·d</c>.
/// </summary>
internal sealed class Expansion(int dimension, int parameters, int constraints)
{
    /// <summary>Every coordinate, pinned or not.</summary>
    public double[] Point { get; } = new double[dimension];

    public Score Score { get; set; }

    /// <summary>Jᵀr.</summary>
    public double[] Gradient { get; } = new double[parameters];

    /// <summary>JᵀJ, row after row.</summary>
    public double[] Curvature { get; } = new double[parameters * parameters];

    /// <summary>The length of each column of J; zero where it could not be measured.</summary>
    public double[] Sensitivities { get; } = new double[parameters];

    /// <summary>Each parameter's offset to a neighbour where the model has no value, or zero.</summary>
    public double[] Edges { get; } = new double[parameters];

    public double[] Constraints { get; } = new double[constraints];

    /// <summary>The constraints' slopes, row after row.</summary>
    public double[] Normals { get; } = new double[constraints * parameters];

    /// <summary>
    /// The length of the residuals' terms, which their rounding is in proportion to; zero if unknown.
    /// </summary>
    public double Magnitude { get; set; }

    /// <summary>Whether some slope is missing, because the model had no value at any neighbour.</summary>
    public bool HasGaps { get; set; }

    /// <summary>
    /// Whether only the constraints can show the way, as where the model is kept from infeasible points.
    /// </summary>
    public bool IsShutOut => Score is { Value: double.PositiveInfinity, Violation: > 0 and <= double.MaxValue };

    public ReadOnlySpan<double> NormalOf(int constraint) => Normals.AsSpan(constraint * parameters, parameters);

    public void Forget() => (Score, Magnitude) = (Score.None, 0);

    /// <summary>Whether a parameter is stuck on a bound, or could cross its range and hardly move the fit.</summary>
    public bool IsIdle(int k, in Parameter parameter)
    {
        double x = Point[parameter.Index];
        bool isWeak = Sensitivities[k] * parameter.Range <= 0.1 * Math.Sqrt(Score.Value);
        return !parameter.IsDiscrete && (x <= parameter.Lower || x >= parameter.Upper || isWeak);
    }

    /// <summary>Copies the point, its score, and what a stencil needs to choose its steps there.</summary>
    public void CopyOutlineTo(Expansion other)
    {
        Point.CopyTo(other.Point);
        Sensitivities.CopyTo(other.Sensitivities);
        (other.Score, other.Magnitude) = (Score, Magnitude);
    }
}
