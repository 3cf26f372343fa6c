namespace SwarmGen.Objectives;

/// <summary>Ten times the cube of <see cref="Weierstrass"/>'s mean over the coordinates.</summary>
[Objective]
internal sealed partial class CubedWeierstrass
{
    private readonly Weierstrass _sum = new(terms: 12);

    public double Evaluate(ReadOnlySpan<double> z)
    {
        double mean = _sum.Evaluate(z) / z.Length;
        return 10 * mean * mean * mean;
    }
}
