using System.Runtime.CompilerServices;

namespace SwarmGen;

/// <summary>
/// Shows a local search the box as a space without walls, in which only the free variables exist and a step of 1 is
/// a sensible first try for each.
/// </summary>
/// <remarks>
/// Space is mirrored at the walls, and bent into a parabola within one step of them. An optimum on a wall thus
/// becomes a smooth minimum, where clamping would make a plateau and a plain mirror a crease.
/// </remarks>
internal sealed class Frame(Arena arena, Bounds box)
{
    private const double LeastShareOfRange = 1e-7;
    private const double Narrowing = 0.1;

    private readonly StateArray<double> _origin = arena.Save("origin", arena.Array<double>(box.Lower.Length));

    // Zero for a variable that is held.
    private readonly StateArray<double> _units = arena.Save("units", arena.Array<double>(box.Lower.Length));

    /// <summary>Centres on a swarm's best, with steps as long as its personal bests lie from that on average.</summary>
    public void Surround(ReadOnlySpan<double> best, Population population, Span<double> row)
    {
        Span<double> units = _units.Span;
        units.Clear();
        for (int particle = 0; particle < population.Count; particle++)
        {
            population.PersonalBests.Read(particle, row);
            for (int i = 0; i < units.Length; i++)
            {
                units[i] += Math.Abs(row[i] - best[i]) / population.Count;
            }
        }

        for (int i = 0; i < units.Length; i++)
        {
            Set(i, best[i], Math.Max(units[i], LeastShareOfRange * (box.Upper[i] - box.Lower[i])));
        }
    }

    /// <summary>Centres on a better point, with steps that follow how far it lies from the last centre.</summary>
    public void Recenter(ReadOnlySpan<double> best)
    {
        for (int i = 0; i < best.Length; i++)
        {
            Set(i, best[i], Math.Max(Math.Abs(best[i] - _origin[i]), Narrowing * _units[i]));
        }
    }

    /// <summary>Writes the point that stands for the centre, and returns how many variables are free.</summary>
    public int WriteStart(Span<double> point)
    {
        int free = 0;
        for (int i = 0; i < box.Lower.Length; i++)
        {
            if (_units[i] > 0)
            {
                double below = (_origin[i] - box.Lower[i]) / _units[i];
                double above = (box.Upper[i] - _origin[i]) / _units[i];
                point[free++] = below < 1 ? Unbend(below) : above < 1 ? -Unbend(above) : 0;
            }
        }

        return free;
    }

    /// <summary>Writes the coordinates in the box that a point stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToBox(ReadOnlySpan<double> point, Span<double> coordinates)
    {
        ReadOnlySpan<double> origin = _origin.Span, units = _units.Span, lower = box.Lower, upper = box.Upper;
        for (int i = 0, free = 0; i < coordinates.Length; i++)
        {
            double unit = units[i];
            double steps = unit > 0 ? point[free++] : 0;
            double x = origin[i] + unit * steps;
            if (unit > 0 && !(x > lower[i] + unit && x < upper[i] - unit))
            {
                double range = (upper[i] - lower[i]) / unit;
                x = x < upper[i] - unit
                    ? lower[i] + unit * Bend((origin[i] - lower[i]) / unit + steps, range)
                    : upper[i] - unit * Bend((upper[i] - origin[i]) / unit - steps, range);
            }

            coordinates[i] = x >= upper[i] ? upper[i] : x >= lower[i] ? x : lower[i];
        }
    }

    // From a signed distance inside one wall to a distance between 0 and the range.
    private static double Bend(double inside, double range)
    {
        double width = range + 2;
        double near = Math.Abs(inside + 1);
        near = near > width ? Math.Abs(near - 2 * width * Math.Round(near / (2 * width))) : near;
        double far = width - near;
        return near < 2 ? near * near / 4 : far < 2 ? range - far * far / 4 : near - 1;
    }

    private static double Unbend(double inside) => 2 * Math.Sqrt(inside) - 1 - inside;

    // A step that would not reach a discrete variable's next value can teach nothing, so that variable is held.
    private void Set(int variable, double origin, double unit)
    {
        unit = Math.Min(unit, (box.Upper[variable] - box.Lower[variable]) / 4);
        (_origin[variable], _units[variable]) = (origin, box.IsDiscrete(variable) && unit < 1 ? 0 : unit);
    }
}
