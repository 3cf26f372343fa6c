using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(M·x).</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Rotated(IObjective inner, Rotation rotation)
{
    public IObjective Inner => inner;

    public int Dimension => rotation.Dimension;

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Dimensions.RequireExactly(rotation.Dimension, x.Length, "The rotated objective");
        Span<double> turned = stackalloc double[rotation.PaddedDimension];
        rotation.Apply(x, turned);
        return inner.Evaluate(turned[..x.Length]);
    }
}
