using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f of the point with each coordinate that has the sign of its side multiplied by a factor.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Lopsided(IObjective inner, double[] sides, double factor)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        for (int i = 0; i < z.Length; i++)
        {
            z[i] = x[i] * sides[i] > 0 ? factor * x[i] : x[i];
        }

        return inner.Evaluate(z);
    }
}
