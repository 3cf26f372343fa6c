using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(scale·(x − offset)).</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Shifted(IObjective inner, double[] offset, double scale = 1)
{
    public IObjective Inner => inner;

    public int Dimension => offset.Length;

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(offset.Length, x.Length, "The shifted objective");
        Span<double> moved = stackalloc double[x.Length];
        for (int i = 0; i < moved.Length; i++)
        {
            moved[i] = (x[i] - offset[i]) * scale;
        }

        return inner.Evaluate(moved);
    }
}
