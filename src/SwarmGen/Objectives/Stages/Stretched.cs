using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f of the point with each coordinate multiplied by its own factor.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Stretched(IObjective inner, double[] factors)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        for (int i = 0; i < z.Length; i++)
        {
            z[i] = x[i] * factors[i];
        }

        return inner.Evaluate(z);
    }
}
