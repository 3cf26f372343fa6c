using SwarmGen.Engine.Evaluation;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Fitting.Descent;

/// <summary>
/// What a descent adds to the value for the constraints: each one's excess, at a price above its Lagrange multiplier.
/// </summary>
internal sealed class Penalty(ConstraintSet constraints)
{
    private readonly double[] _prices = new double[constraints.Room];

    public int Count => _prices.Length;

    public void Clear() => _prices.AsSpan().Clear();

    /// <summary>The least and the greatest value at which a constraint holds.</summary>
    public (double Least, double Most) BandOf(int constraint) =>
        constraints.Tolerances[constraint] is >= 0 and var tolerance
        ? (-tolerance, tolerance)
        : (double.NegativeInfinity, 0);

    public double Of(int constraint, double value) =>
        _prices[constraint] * ConstraintSet.ViolationOf(value, constraints.Tolerances[constraint]);

    /// <summary>The value and the penalty together.</summary>
    public double MeritOf(Expansion point)
    {
        double merit = point.Score.Value;
        for (int j = 0; j < _prices.Length; j++)
        {
            merit += Of(j, point.Constraints[j]);
        }

        return merit;
    }

    /// <summary>Lets every price fall a little, before those that a step needs are raised again.</summary>
    public void Ease() => Rows.Scale(_prices, 0.7);

    public void Cover(int constraint, double multiplier) =>
        _prices[constraint] = Math.Max(_prices[constraint], 2 * multiplier);
}
