using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(Asy(Osz(x))), with β = 0.2.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class OscillatedAndSkewed(IObjective inner, int dimension)
{
    private readonly double[] _slopes = Warps.SkewSlopes(0.2, dimension);

    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        Warps.Oscillate(x, z);
        Warps.Skew(z, x, _slopes);
        return inner.Evaluate(z);
    }
}
