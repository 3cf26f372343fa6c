using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(M·x).</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Rotated(IObjective inner, Rotation rotation) : IMove
{
    public IObjective Inner => inner;

    public int Dimension => rotation.Dimension;

    public int Room => rotation.PaddedDimension;

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> turned = stackalloc double[Room];
        Move(x, turned);
        return inner.Evaluate(turned[..x.Length]);
    }

    public void Move(ReadOnlySpan<double> x, Span<double> moved)
    {
        Dimensions.RequireExactly(rotation.Dimension, x.Length, "The rotated objective");
        rotation.Apply(x, moved);
    }
}
