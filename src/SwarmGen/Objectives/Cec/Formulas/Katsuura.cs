namespace SwarmGen.Objectives;

/// <summary>Katsuura's function: (10/n²)·(Π (1 + i·K(zᵢ))^(10/n^1.2) − 1).</summary>
[Objective]
internal sealed partial class Katsuura(int length)
{
    private readonly double _height = 10.0 / length / length;
    private readonly double _exponent = 10 / SwarmMath.Pow(length, 1.2);

    public double Evaluate(ReadOnlySpan<double> z)
    {
        // A sum of logarithms, because the product alone overflows in high dimensions.
        double logarithm = 0;
        for (int i = 0; i < z.Length; i++)
        {
            logarithm += SwarmMath.Log(1 + (i + 1) * Roughness(z[i]));
        }

        return _height * (SwarmMath.Exp(_exponent * logarithm) - 1);
    }

    /// <summary>K: the sum of the distances to the nearest multiples of 2⁻¹, 2⁻², … 2⁻³².</summary>
    private static double Roughness(double value)
    {
        // Folding a distance about half of its greatest value gives the next one.
        double distance = Math.Abs(value - 0.5 * Math.Round(2 * value));
        double sum = distance;
        double crease = 0.125;
        for (int halvings = 2; halvings <= 32; halvings++)
        {
            distance = crease - Math.Abs(distance - crease);
            sum += distance;
            crease *= 0.5;
        }

        return sum;
    }
}
