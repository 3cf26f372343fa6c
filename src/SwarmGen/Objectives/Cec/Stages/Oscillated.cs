using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>f(Osz(x)).</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Oscillated(IObjective inner)
{
    public double Evaluate(ReadOnlySpan<double> x)
    {
        Span<double> z = stackalloc double[x.Length];
        Warps.Oscillate(x, z);
        return inner.Evaluate(z);
    }
}
