using SwarmGen.Memory;

namespace SwarmGen.Engine.Spaces;

/// <summary>Narrows the starting box for as long as it takes a search to choose its first points.</summary>
internal sealed class Focus(Arena arena, Bounds box)
{
    // A range this many times its variable's size says nothing about where to look: ±1e30 is how people write "any".
    private const double Vast = 1e6;

    private readonly StateArray<double> _lower = arena.Array<double>(box.Lower.Length);
    private readonly StateArray<double> _upper = arena.Array<double>(box.Lower.Length);

    /// <summary>A long step for a variable: its range, unless that dwarfs the variable itself.</summary>
    public static double UnitOf(double range, double coordinate) =>
        Math.Min(range, 1000 * Math.Max(1, Math.Abs(coordinate)));

    /// <summary>The starting box, with each vast range cut down to the surroundings of zero.</summary>
    /// <param name="sample">A point that shows each variable's size.</param>
    /// <param name="reach">The multiple of that size which is left.</param>
    /// <param name="depth">How far that is stretched toward the whole range, from 0 to 1, in decades.</param>
    public Scope Everywhere(ReadOnlySpan<double> sample, double reach, double depth = 0)
    {
        Scope scope = Enter();
        Span<double> lower = box.StartLower, upper = box.StartUpper;
        for (int i = 0; i < lower.Length; i++)
        {
            double anchor = Math.Clamp(0, lower[i], upper[i]), range = upper[i] - lower[i];
            double size =
                Math.Max(Math.Max(1, 1e-3 * Math.Abs(anchor)), sample.IsEmpty ? 0 : Math.Abs(sample[i] - anchor));
            if (range > Vast * size)
            {
                double radius = reach * size * SwarmMath.Pow(range / size, depth);
                (lower[i], upper[i]) = (Math.Max(lower[i], anchor - radius), Math.Min(upper[i], anchor + radius));
            }
        }

        return scope;
    }

    /// <summary>
    /// A share of each variable's unit around a point, in which a discrete variable or two will change.
    /// </summary>
    public Scope Around(ReadOnlySpan<double> point, double share)
    {
        Scope scope = Enter();
        double cell = 0.5 / (1 - Math.Min(0.7, 1.5 / box.DiscreteCount));
        for (int i = 0; i < point.Length; i++)
        {
            (double lower, double upper) = (box.Lower[i], box.Upper[i]);
            (double middle, double radius) = (point[i], share * UnitOf(upper - lower, point[i]));
            if (box.IsDiscrete(i) && lower < upper)
            {
                (middle, radius) = (Math.Clamp(Math.Round(middle), lower + 0.5, upper - 0.5), Math.Max(radius, cell));
            }

            (box.StartLower[i], box.StartUpper[i]) =
                (Math.Max(lower, middle - radius), Math.Min(upper, middle + radius));
        }

        return scope;
    }

    /// <summary>A point, but for two variables, which may be the same one and are free to go a long way.</summary>
    public Scope Along(ReadOnlySpan<double> point, int first, int second)
    {
        Scope scope = Enter();
        for (int i = 0; i < point.Length; i++)
        {
            double radius = i == first || i == second ? UnitOf(box.Upper[i] - box.Lower[i], point[i]) : 0;
            box.StartLower[i] = Math.Max(box.Lower[i], point[i] - radius);
            box.StartUpper[i] = Math.Min(box.Upper[i], point[i] + radius);
        }

        return scope;
    }

    private Scope Enter()
    {
        box.StartLower.CopyTo(_lower.Span);
        box.StartUpper.CopyTo(_upper.Span);
        return new(this);
    }

    private void Leave()
    {
        _lower.Span.CopyTo(box.StartLower);
        _upper.Span.CopyTo(box.StartUpper);
    }

    /// <summary>Restores the starting box at its end.</summary>
    public readonly ref struct Scope(Focus focus)
    {
        public void Dispose() => focus.Leave();
    }
}
