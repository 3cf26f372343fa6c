using System.Runtime.CompilerServices;

namespace SwarmGen.Fitting.Descent;

/// <summary>What a descent charges for the length of a step, and how that follows its fortunes.</summary>
internal struct Damping(double level)
{
    // What the level grows by, beyond its due, at the next rejection in a row.
    private double _haste = 1;

    /// <summary>The share of the value that a step of one unit costs. So it fades as an exact fit comes near.</summary>
    public double Level { get; private set; } = level;

    /// <summary>Whether the last step was rejected.</summary>
    public readonly bool HasJustGrown => _haste > 1;

    /// <param name="ratio">The gain, as a share of what was expected.</param>
    /// <param name="wasCorrected">Whether the step needed others to bring it back to a valley's floor.</param>
    /// <param name="step">The step.</param>
    public void Accept(double ratio, bool wasCorrected, DampedStep step)
    {
        _haste = 1;
        Level *= ratio > 0.75 ? (wasCorrected ? 0.3 : 0.15)
            : ratio > 0.25 || wasCorrected ? 1
            : (1 + step.FactorToHalve()) / 2;
    }

    public void Reject(double factorToHalve) => (Level, _haste) = (Level * _haste * factorToHalve, 2 * _haste);

    public void Lift() => Level /= 100;

    /// <summary>Writes the cost of a step of one along each coordinate, times a factor.</summary>
    /// <remarks>
    /// A parameter's unit is its size, or the change that would move the fit by its residuals if that is more, as in
    /// Marquardt's scaling. It is never more than its range, which keeps a weak parameter from running away.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Write(Parameters parameters, Expansion at, double factor, Span<double> costs)
    {
        double value = double.IsNormal(at.Score.Value) ? at.Score.Value : 1, length = Math.Sqrt(value);
        for (int k = 0; k < costs.Length; k++)
        {
            ref readonly Parameter parameter = ref parameters[k];
            double unit = Math.Max(parameter.SizeAt(at.Point[parameter.Index]), length / at.Sensitivities[k]);
            double slope = length / Math.Min(unit, parameter.Range);
            costs[k] = Math.Clamp(factor * Level * (slope * slope), 1e-300, 1e300);
        }
    }
}
