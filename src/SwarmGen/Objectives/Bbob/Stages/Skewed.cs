using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(Asy(x)).</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Skewed(IObjective inner, double[] slopes)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        x.CopyTo(z);
        Warps.Skew(z, x, slopes);
        return inner.Evaluate(z);
    }
}
