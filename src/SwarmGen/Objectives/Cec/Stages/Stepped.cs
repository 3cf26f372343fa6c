using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f of the point with each coordinate beyond ±0.5 rounded to a multiple of 0.5, ties upward.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Stepped(IObjective inner)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        for (int i = 0; i < z.Length; i++)
        {
            z[i] = Math.Abs(x[i]) > 0.5 ? 0.5 * Math.Floor(2 * x[i] + 0.5) : x[i];
        }

        return inner.Evaluate(z);
    }
}
