using System.Runtime.CompilerServices;

namespace SwarmGen.Objectives;

/// <summary>Lunacek's bi-Rastrigin function: the lower of two funnels, plus ripples.</summary>
[Objective]
[SkipLocalsInit]
internal sealed partial class Lunacek
{
    private readonly double[] _mirror;
    private readonly IObjective _ripples;
    private readonly double _steepness;
    private readonly double _separation;

    /// <param name="shift">Its signs choose the side of the false funnel, which they keep inside the box.</param>
    /// <param name="ripples"><see cref="LunacekRipples"/>, transformed as the suite asks.</param>
    public Lunacek(double[] shift, IObjective ripples)
    {
        _mirror = [.. shift.Select(value => value < 0 ? -2.0 : 2.0)];
        _ripples = ripples;
        _steepness = 1 - 1 / (2 * Math.Sqrt(shift.Length + 20) - 8.2);
        _separation = 2.5 + Math.Sqrt((2.5 * 2.5 - 1) / _steepness);
    }

    public double Evaluate(ReadOnlySpan<double> z)
    {
        Span<double> mirrored = stackalloc double[z.Length];
        double trueFunnel = 0;
        double falseFunnel = 0;
        for (int i = 0; i < z.Length; i++)
        {
            double value = z[i] * _mirror[i];
            mirrored[i] = value;
            trueFunnel += value * value;
            falseFunnel += (value + _separation) * (value + _separation);
        }

        return Math.Min(trueFunnel, z.Length + _steepness * falseFunnel) + _ripples.Evaluate(mirrored);
    }
}
