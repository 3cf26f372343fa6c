using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>An ellipsoid of the rounded point, with a faint slope across the lowest plateau.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class StepEllipsoid(IObjective ellipsoid)
{
    public double Evaluate(ReadOnlySpan<double> z)
    {
        Span<double> rounded = stackalloc double[z.Length];
        for (int i = 0; i < z.Length; i++)
        {
            rounded[i] = Math.Abs(z[i]) > 0.5 ? Math.Floor(z[i] + 0.5) : 0.1 * Math.Floor(10 * z[i] + 0.5);
        }

        return 0.1 * Math.Max(1e-4 * Math.Abs(z[0]), ellipsoid.Evaluate(rounded));
    }
}
