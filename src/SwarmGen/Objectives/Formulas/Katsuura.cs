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
        double sum = 0;
        double spacing = 1;
        for (int j = 1; j <= 32; j++)
        {
            value += value;
            spacing *= 0.5;
            sum += spacing * Math.Abs(value - Math.Round(value));
        }

        return sum;
    }
}
