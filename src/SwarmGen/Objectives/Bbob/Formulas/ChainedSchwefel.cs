namespace SwarmGen.Objectives;

/// <summary>Schwefel's sine function, mirrored, with each coordinate tied to the one before.</summary>
[Objective]
internal sealed partial class ChainedSchwefel(double[] sides)
{
    /// <summary>A hundredth of the place where t·sin √|t| is highest within ±500.</summary>
    public const double Peak = 4.2096874633;

    private const double Height = 418.9828872724339;

    private readonly double[] _mirror = [.. sides.Select(side => Math.CopySign(2, side))];
    private readonly double[] _stretch = Warps.Conditioning(10, sides.Length);

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double waves = 0;
        double penalty = 0;
        double previous = 0;
        for (int i = 0; i < z.Length; i++)
        {
            double mirrored = _mirror[i] * z[i];
            double t = 100 * (_stretch[i] * (mirrored + 0.25 * previous) + Peak);
            double excess = Math.Max(0, Math.Abs(t) - 500);
            waves += t * SwarmMath.Sin(Math.Sqrt(Math.Abs(t)));
            penalty += excess * excess;
            previous = mirrored;
        }

        return 0.01 * (Height - waves / z.Length + penalty);
    }
}
