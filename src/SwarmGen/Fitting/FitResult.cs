using System.ComponentModel;
using System.Text.Json.Serialization;

namespace SwarmGen;

/// <summary>The parameters that fit some data best, and how well the data determine them.</summary>
/// <remarks>
/// <see cref="Solution.Value"/> is the weighted sum of squares, or of the robust loss, and an evaluation is a pass over
/// the data. System.Text.Json writes and reads it whole.
/// </remarks>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class FitResult : Solution
{
    /// <summary>For serializers. Each argument is the property of the same name.</summary>
    /// <exception cref="ArgumentException">An array is null, or not of the position's length.</exception>
    [JsonConstructor]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public FitResult(
        double[] position,
        double value,
        double violation,
        long evaluations,
        StopReason stopReason,
        double[] standardErrors,
        double[] covariance,
        IReadOnlyList<Determination> determinations,
        int degreesOfFreedom,
        double[] residuals,
        bool hasValue = true,
        IReadOnlyList<string?>? names = null,
        IReadOnlyList<BoundSide>? onBound = null)
        : base(position, value, violation, evaluations, stopReason, hasValue, names, onBound)
    {
        ArgumentNullException.ThrowIfNull(standardErrors);
        ArgumentNullException.ThrowIfNull(covariance);
        ArgumentNullException.ThrowIfNull(determinations);
        ArgumentNullException.ThrowIfNull(residuals);
        RequireOneEach(standardErrors.Length, nameof(standardErrors));
        RequireOneEach(determinations.Count, nameof(determinations));
        ArgumentOutOfRangeException.ThrowIfNotEqual(covariance.Length, (long)position.Length * position.Length);
        (StandardErrors, Covariance, Determinations) = (standardErrors, covariance, determinations);
        (DegreesOfFreedom, Residuals) = (degreesOfFreedom, residuals);
    }

    /// <summary>
    /// Each parameter's standard error, with the noise estimated from the residuals. It is never NaN; where it is
    /// infinite, <see cref="Determinations"/> says why.
    /// </summary>
    public double[] StandardErrors { get; }

    /// <summary>
    /// The parameters' covariance matrix, row after row. One that is not determined has only its diagonal entry.
    /// </summary>
    public double[] Covariance { get; }

    /// <summary>What the data say about each parameter.</summary>
    public IReadOnlyList<Determination> Determinations { get; }

    /// <summary>The rows of some weight, less the parameters that they were needed to determine.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>Each measured value less the model's, or the function's own residuals; without the weights.</summary>
    public double[] Residuals { get; }

    /// <summary>The value, how the search ended, and a table of the parameters with their errors.</summary>
    /// <returns>The text, in the invariant culture.</returns>
    public override string ToString() => HasValue
        ? Tabulate(
            $"{Text(Value, "G7")} with {Text(DegreesOfFreedom)} degrees of freedom; {Ending}",
            i => [Text(Position[i], "G10"), ErrorNote(i), BoundNote(i)])
        : base.ToString();

    private string ErrorNote(int parameter) => Determinations[parameter] switch
    {
        Determination.Determined => $"± {Text(StandardErrors[parameter], "G3")}",
        Determination.Fixed => "",
        Determination.Indistinguishable => "cannot be told apart from other parameters",
        Determination.NoEffect => "has no effect near this value",
        _ => "error unknown",
    };
}
