using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(scale·(x − offset)).</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Shifted(IObjective inner, double[] offset, double scale = 1) : IMove
{
    public IObjective Inner => inner;

    public int Dimension => offset.Length;

    public int Room => offset.Length;

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> moved = stackalloc double[Room];
        Move(x, moved);
        return inner.Evaluate(moved);
    }

    public void Move(ReadOnlySpan<double> x, Span<double> moved)
    {
        Dimensions.RequireExactly(offset.Length, x.Length, "The shifted objective");
        for (int i = 0; i < moved.Length; i++)
        {
            moved[i] = (x[i] - offset[i]) * scale;
        }
    }
}
