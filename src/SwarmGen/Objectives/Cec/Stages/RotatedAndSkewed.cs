using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(Asy(M·x)), with β = 0.5.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class RotatedAndSkewed(IObjective inner, Rotation rotation)
{
    private readonly double[] _slopes = Warps.SkewSlopes(0.5, rotation.Dimension);

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> padded = stackalloc double[rotation.PaddedDimension];
        rotation.Apply(x, padded);
        Span<double> z = padded[..x.Length];
        Warps.Skew(z, x, _slopes);
        return inner.Evaluate(z);
    }
}
