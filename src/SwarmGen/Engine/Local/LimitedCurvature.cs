using SwarmGen.Memory;
using SwarmGen.Numerics.Linear;

namespace SwarmGen.Engine.Local;

/// <summary>L-BFGS, for many variables and no constraints: the inverse Hessian of the last few steps.</summary>
/// <remarks>A variable that the gradient presses against a bound stays there, and the step is cut to the box.</remarks>
internal sealed class LimitedCurvature(Arena arena, int dimension) : Curvature
{
    private const int Memory = 6;

    private readonly StateArray<double> _steps = arena.Save("steps", arena.Array<double>(Memory * dimension));
    private readonly StateArray<double> _changes = arena.Save("changes", arena.Array<double>(Memory * dimension));
    private readonly StateArray<double> _diagonal = arena.Save("diagonal", arena.Array<double>(dimension));
    private readonly Cell<long> _learnt = arena.Cell<long>("learnt");
    private readonly StateArray<double> _shares = arena.Array<double>(Memory);

    public override void Reset(ReadOnlySpan<double> units, double factor)
    {
        _learnt.Value = 0;
        for (int k = 0; k < units.Length; k++)
        {
            _diagonal[k] = factor * units[k] * units[k];
        }
    }

    public override bool Plan(
        Linearization here, ReadOnlySpan<double> limits, Span<double> step, Span<double> multipliers)
    {
        int kept = (int)Math.Min(_learnt.Value, Memory);
        for (int k = 0; k < step.Length; k++)
        {
            step[k] = IsPressed(here, k) ? 0 : -here.Gradient[k];
        }

        for (int age = 0; age < kept; age++)
        {
            Span<double> s = Row(_steps, age, step.Length), y = Row(_changes, age, step.Length);
            _shares[age] = Rows.Dot(s, step) / Rows.Dot(s, y);
            Rows.AddScaled(step, -_shares[age], y);
        }

        for (int k = 0; k < step.Length; k++)
        {
            step[k] *= _diagonal[k];
        }

        for (int age = kept - 1; age >= 0; age--)
        {
            Span<double> s = Row(_steps, age, step.Length), y = Row(_changes, age, step.Length);
            Rows.AddScaled(step, _shares[age] - Rows.Dot(y, step) / Rows.Dot(s, y), s);
        }

        for (int k = 0; k < step.Length; k++)
        {
            int i = here.Free[k];
            (double least, double most) = (here.Box.Lower[i] - here.Point[i], here.Box.Upper[i] - here.Point[i]);
            step[k] = IsPressed(here, k) ? 0 : Math.Clamp(step[k], least, most);
        }

        return true;
    }

    public override void Learn(ReadOnlySpan<double> step, double multiple, ReadOnlySpan<double> change)
    {
        double sy = multiple * Rows.Dot(step, change), yy = 0;
        for (int k = 0; k < step.Length; k++)
        {
            yy += step[k] == 0 ? 0 : change[k] * _diagonal[k] * change[k];
        }

        if (!(sy > 0 && double.IsNormal(sy / yy)))
        {
            return;
        }

        _learnt.Value++;
        Span<double> s = Row(_steps, 0, step.Length), y = Row(_changes, 0, step.Length);
        for (int k = 0; k < step.Length; k++)
        {
            (s[k], y[k]) = (multiple * step[k], step[k] == 0 ? 0 : change[k]);
            _diagonal[k] *= sy / yy;
        }
    }

    private static bool IsPressed(Linearization here, int k)
    {
        int i = here.Free[k];
        return here.Point[i] == (here.Gradient[k] > 0 ? here.Box.Lower[i] : here.Box.Upper[i]);
    }

    private Span<double> Row(StateArray<double> ring, int age, int size) =>
        ring.Span.Slice((int)((_learnt.Value - age) % Memory) * size, size);
}
