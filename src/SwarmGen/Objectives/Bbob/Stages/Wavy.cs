using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(Osz(x)), on every coordinate.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Wavy(IObjective inner)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        for (int i = 0; i < z.Length; i++)
        {
            z[i] = Warps.Oscillate(x[i]);
        }

        return inner.Evaluate(z);
    }
}
