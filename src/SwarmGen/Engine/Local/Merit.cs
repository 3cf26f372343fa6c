using System.Runtime.CompilerServices;
using SwarmGen.Memory;

namespace SwarmGen.Engine.Local;

/// <summary>
/// What a descent minimises along a line: the value, plus each constraint's excess at a price above its multiplier.
/// So every constraint counts on its own scale.
/// </summary>
/// <remarks>It aims a hair inside each limit, because a point that is outside by a rounding is infeasible.</remarks>
internal sealed class Merit(Arena arena, Linearization here, int room)
{
    private readonly StateArray<double> _prices = arena.Save("prices", arena.Array<double>(room));
    private readonly StateArray<double> _margins = arena.Save("margins", arena.Array<double>(room));

    public void Clear() => _prices.Span.Clear();

    /// <summary>Sets each margin to a share of the terms that make up its constraint.</summary>
    public void SetMargins(double share)
    {
        for (int j = 0; j < here.Constraints; j++)
        {
            double terms = 0;
            for (int k = 0; k < here.Size; k++)
            {
                terms += Math.Abs(here.Jacobian[j * here.Size + k] * here.Point[here.Free[k]]);
            }

            // The margins of an equality must not cross.
            _margins[j] = share * terms > here.Tolerances[j] ? here.Tolerances[j] : share * terms;
        }
    }

    /// <summary>Raises a price at once, and lowers it by halves, as Powell does.</summary>
    public void SetPrices(ReadOnlySpan<double> multipliers)
    {
        for (int j = 0; j < multipliers.Length; j++)
        {
            double least = 1.5 * Math.Abs(multipliers[j]);
            _prices[j] = Math.Max(least, (_prices[j] + least) / 2);
        }
    }

    /// <summary>Writes the least and the most by which each constraint may change from these values.</summary>
    /// <param name="constraints">The values.</param>
    /// <param name="share">The share of an excess that the change must remove.</param>
    /// <param name="limits">Receives two limits for each.</param>
    public void WriteLimits(ReadOnlySpan<double> constraints, double share, Span<double> limits)
    {
        for (int j = 0; j < constraints.Length; j++)
        {
            (double least, double most) = BandOf(j);
            (least, most) = (least - constraints[j], most - constraints[j]);
            (limits[2 * j], limits[2 * j + 1]) = (least > 0 ? share * least : least, most < 0 ? share * most : most);
        }
    }

    /// <summary>The priced excess of some constraints' values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Penalty(ReadOnlySpan<double> constraints)
    {
        double sum = 0;
        for (int j = 0; j < constraints.Length; j++)
        {
            (double least, double most) = BandOf(j);
            sum += _prices[j] * Math.Max(0, Math.Max(least - constraints[j], constraints[j] - most));
        }

        return sum;
    }

    private (double Least, double Most) BandOf(int j) => double.IsNaN(here.Tolerances[j])
        ? (double.NegativeInfinity, -_margins[j])
        : (_margins[j] - here.Tolerances[j], here.Tolerances[j] - _margins[j]);
}
